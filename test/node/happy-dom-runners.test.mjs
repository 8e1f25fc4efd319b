// The packed tarball under test runners, whose global object only stands for a window.
import fs from 'node:fs';
import chai from 'chai';
import { packagePath } from '../packages/index.js';
import { CHECKOUT, project, run, scratch, tool, writeFiles } from './outside.mjs';

const { assert } = chai;
const folder = scratch();
const home = `${folder}/project`;

before(() => {
  // What is built already. To pack the checkout itself would rebuild it under other tests.
  const { scripts, ...manifest } = JSON.parse(fs.readFileSync('package.json'));
  assert.property(scripts, 'prepare');
  writeFiles(folder, { 'built/package.json': JSON.stringify(manifest) });
  fs.cpSync('dist', `${folder}/built/dist`, { recursive: true });
  const tarball = `${folder}/built/${run(`${folder}/built`, 'npm', 'pack', '--silent').trim()}`;
  project(home, tarball, ['happy-dom', '@happy-dom', 'jsdom', 'vitest']);
  for (const name of ['@shoelace-style', '@testing-library', 'lit'])
    fs.symlinkSync(`${CHECKOUT}/${packagePath(name)}`, `${home}/node_modules/${name}`);
});

function vitest(test, ...files) {
  writeFiles(home, { 'vitest.config.mjs': `export default ${JSON.stringify({ test })}` });
  return tool(home, 'vitest', 'run', ...files);
}

/** Sets `seen`. Each entry is true in a browser that has lists. */
const LOOK = `
  const host = document.body.appendChild(document.createElement('p'));
  const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('b'));
  let seen;
  window.addEventListener('ping', function (event) {
    seen = [event.target === host, Array.isArray(event.relatedTargets), event.currentTarget === window,
      this === window, event.composedPath().pop() === window, window.event === event];
  }, { once: true });
  inner.dispatchEvent(new Event('ping', { bubbles: true, composed: true }));`;
const RIGHT = JSON.stringify(Array(6).fill(true));

describe('under Vitest', () => {
  it('components pass as the recipe says, without the line and with it', () => {
    fs.copyFileSync('test/node/components.mjs', `${home}/components.test.mjs`);
    const [without, aided] = [[], ['shadow-retarget']].map((setupFiles) =>
      vitest({ environment: 'happy-dom', setupFiles }, 'components'),
    );
    assert.equal(aided.status, 0, aided.output);
    const passed = ({ output }) => /Tests .*?(\d+) passed/.exec(output)[1];
    assert.include(
      fs.readFileSync('docs/recipes.md', 'utf8').replace(/\s+/g, ' '),
      `${passed(without)} pass without the line and ${passed(aided)} pass with it`,
    );
  });

  it('without isolation, every window is repaired, and a handled rejection fails no run', () => {
    const inHappyDom = `${LOOK} expect(seen).toEqual(${RIGHT});
      const rejection = Promise.reject(new Error('handled'));
      rejection.catch(() => {});
      host.addEventListener('click', () => rejection);
      host.click();
      await new Promise((resolve) => setTimeout(resolve));`;
    const inJsdom = `${LOOK} expect(seen[1]).toBe(true);`;
    // Files with other options get another window.
    ['happy-dom', 'happy-dom', 'jsdom', 'jsdom'].forEach((environment, index) =>
      writeFiles(home, {
        [`again${index}.test.mjs`]: `// @vitest-environment ${environment}
          // @vitest-environment-options { "url": "http://localhost/${index}" }
          import { expect, test } from 'vitest';
          test('window', async () => { ${environment === 'jsdom' ? inJsdom : inHappyDom} });`,
      }),
    );
    const config = { isolate: false, fileParallelism: false, setupFiles: ['shadow-retarget'] };
    const { status, output } = vitest(config, 'again');
    assert.equal(status, 0, output);
    assert.match(output, /Tests +4 passed/);
  });
});

describe('under Jest', () => {
  it("listeners see the test's window, and the patches of earlier files are lifted", () => {
    const test = `test('window', () => {
      ${LOOK} expect(seen).toEqual(${RIGHT});
      Error.stackTraceLimit = 100;
      let stack;
      // What is no event passes through every layer, down to happy-dom.
      try { host.dispatchEvent({}); } catch (error) { stack = error.stack; }
      expect(stack.match(/methods\\.[jt]s/g)).toHaveLength(1);
    });`;
    writeFiles(home, {
      'one.test.js': test,
      'two.test.js': test,
      'jest.config.js': `module.exports = { testEnvironment: '@happy-dom/jest-environment', setupFiles: ['shadow-retarget'] }`,
    });
    const { status, output } = tool(home, 'jest', '--runInBand', 'one.test', 'two.test');
    assert.equal(status, 0, output);
    assert.match(output, /Tests: +2 passed/);
  });
});

describe('under GlobalRegistrator', () => {
  it('every window is repaired, though the import is cached', () => {
    const registrator = `${CHECKOUT}/${packagePath('@happy-dom/global-registrator')}/lib/index.js`;
    writeFiles(home, {
      'register.mjs': `import { GlobalRegistrator } from '${registrator}';
        import { diagnose } from 'shadow-retarget/install';
        const status = () => diagnose().find(({ name }) => name === 'retargeting').status;
        for (const round of ['bare', 'first', 'used first', 'diagnosed first']) {
          GlobalRegistrator.register();
          if (round !== 'bare') await import('shadow-retarget');
          const before = round === 'diagnosed first' && status();
          ${LOOK}
          process.stdout.write((before || status()) + ' ' + seen.every(Boolean) + ';');
          await GlobalRegistrator.unregister();
        }`,
    });
    const printed = run(home, process.execPath, 'register.mjs');
    assert.equal(printed, `present false;${'repaired true;'.repeat(3)}`);
  });
});
