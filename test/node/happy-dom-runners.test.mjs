// The packed tarball under test runners, whose global object only stands for a window.
import fs from 'node:fs';
import chai from 'chai';
import {
  CHECKOUT,
  execute,
  installed,
  packBuilt,
  project,
  run,
  scratch,
  tool,
  writeFiles,
} from './outside.mjs';

const { assert } = chai;
const folder = scratch();

/** The packages of the newest happy-dom, and of the oldest that is repaired. */
const VERSIONS = [
  {
    'happy-dom': installed('happy-dom'),
    '@happy-dom/jest-environment': installed('@happy-dom/jest-environment'),
    '@happy-dom/global-registrator': installed('@happy-dom/global-registrator'),
  },
  {
    'happy-dom': installed('happy-dom-15.11.7'),
    '@happy-dom/jest-environment': installed('jest-environment-15.11.7'),
    '@happy-dom/global-registrator': installed('global-registrator-15.11.7'),
  },
];

let tarball;
before(() => {
  tarball = packBuilt(`${folder}/sources`);
  // Each project finds here what it does not have itself.
  fs.symlinkSync(`${CHECKOUT}/node_modules`, `${folder}/node_modules`);
});

function makeProject(home, packages) {
  project(home, tarball, []);
  fs.mkdirSync(`${home}/node_modules/@happy-dom`);
  for (const [name, path] of Object.entries(packages))
    fs.symlinkSync(path, `${home}/node_modules/${name}`);
  for (const name of ['@shoelace-style', '@testing-library', 'lit'])
    fs.symlinkSync(installed(name), `${home}/node_modules/${name}`);
  // It takes the happy-dom beside its own files, so a link would not do.
  fs.cpSync(installed('vitest'), `${home}/node_modules/vitest`, { recursive: true });
}

function vitest(home, test, ...files) {
  writeFiles(home, { 'vitest.config.mjs': `export default ${JSON.stringify({ test })}` });
  return execute(home, `${home}/node_modules/vitest/vitest.mjs`, 'run', ...files);
}

/** Code that fails if a runner has found the other happy-dom. Version 15 calls itself 0.0.0. */
function expectVersion(version) {
  const agent = `HappyDOM/${version.startsWith('15.') ? '0.0.0' : version}`;
  return `if (!window.navigator.userAgent.endsWith('${agent}')) throw Error(window.navigator.userAgent);`;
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

/** After `LOOK`. A listener returns a rejected promise that is handled already, as a mock's is. */
const REJECT = `
  const rejection = Promise.reject(new Error('handled'));
  rejection.catch(() => {});
  host.addEventListener('click', () => rejection);
  host.click();
  await new Promise((resolve) => setTimeout(resolve));`;

function underVitest(home, version) {
  it('components pass as the recipe says, without the line and with it', () => {
    fs.copyFileSync('test/node/components.mjs', `${home}/components.test.mjs`);
    const [without, aided] = [[], ['shadow-retarget']].map((setupFiles) =>
      vitest(home, { environment: 'happy-dom', setupFiles }, 'components'),
    );
    assert.equal(aided.status, 0, aided.output);
    const passed = ({ output }) => /Tests .*?(\d+) passed/.exec(output)[1];
    assert.include(
      fs.readFileSync('docs/happy-dom.md', 'utf8').replace(/\s+/g, ' '),
      `${passed(without)} pass without the line and ${passed(aided)} pass with it`,
    );
  });

  it('without isolation, every window is repaired, and a handled rejection fails no run', () => {
    const inHappyDom = `${expectVersion(version)} ${LOOK} expect(seen).toEqual(${RIGHT}); ${REJECT}`;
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
    const { status, output } = vitest(home, config, 'again');
    assert.equal(status, 0, output);
    assert.match(output, /Tests +4 passed/);
  });
}

function underJest(home, version) {
  it("listeners see the test's window, a handled rejection fails no run, and earlier files' patches are lifted", () => {
    const test = `test('window', async () => {
      ${expectVersion(version)} ${LOOK} expect(seen).toEqual(${RIGHT}); ${REJECT}
      Error.stackTraceLimit = 100;
      let stack;
      // What is no event passes through every layer, down to happy-dom.
      try { host.dispatchEvent({}); } catch (error) { stack = error.stack; }
      process.stdout.write(stack.match(/methods\\.[jt]s/g).length + ' layers;');
    });`;
    writeFiles(home, {
      'one.test.js': test,
      'two.test.js': test,
      'jest.config.js': `module.exports = { testEnvironment: '@happy-dom/jest-environment', setupFiles: ['shadow-retarget'] }`,
    });
    const { status, output } = tool(home, 'jest', '--runInBand', 'one.test', 'two.test');
    assert.equal(status, 0, output);
    assert.match(output, /Tests: +2 passed/);
    const [first, second] = output.match(/\d+ layers/g);
    assert.equal(second, first);
  });
}

function underRegistrator(home, version) {
  it('every window is repaired, though the import is cached', () => {
    writeFiles(home, {
      'register.mjs': `import { GlobalRegistrator } from '@happy-dom/global-registrator';
        import { diagnose } from 'shadow-retarget/install';
        const status = () => diagnose().find(({ name }) => name === 'retargeting').status;
        for (const round of ['bare', 'first', 'used first', 'diagnosed first']) {
          GlobalRegistrator.register();
          ${expectVersion(version)}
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
}

for (const packages of VERSIONS) {
  const { version } = JSON.parse(fs.readFileSync(`${packages['happy-dom']}/package.json`));
  const home = `${folder}/${version}`;
  describe(`happy-dom ${version}`, () => {
    before(() => makeProject(home, packages));
    describe('under Vitest', () => underVitest(home, version));
    describe('under Jest', () => underJest(home, version));
    describe('under GlobalRegistrator', () => underRegistrator(home, version));
  });
}
