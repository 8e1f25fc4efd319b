// The packed tarball under test runners, whose global object only stands for a window.
import fs from 'node:fs';
import chai from 'chai';
import { blocks, filesOfDocs } from '../support/examples.mjs';
import { describeInProjects, expectVersion, vitest } from '../support/happy-dom-projects.mjs';
import { execute, installed, run, tool, writeFiles } from '../support/outside.mjs';

const { assert } = chai;

const BUN = installed(
  `@oven/bun-${process.platform}-${process.arch.replace('arm', 'aarch')}/bin/bun`,
);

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

/** Sets `repaired`, with one sign of each repair. Chromium gives `REPAIRED`. */
const USE_EACH_REPAIR = `
  const order = [];
  customElements.define('x-part', class extends HTMLElement {
    connectedCallback() { order.push(this.id); }
  });
  const [outer, child] = ['outer', 'child'].map((id) => Object.assign(document.createElement('x-part'), { id }));
  const root = outer.attachShadow({ mode: 'open', delegatesFocus: true });
  root.innerHTML = '<input><slot></slot>';
  root.addEventListener('slotchange', () => order.push('slotchange'));
  outer.append(child);
  document.body.append(outer);
  await Promise.resolve();
  outer.focus();
  const repaired = [order.join(), child.assignedSlot?.localName, root.activeElement?.localName,
    outer.matches(':focus-within'), new KeyboardEvent('keypress', { charCode: 97 }).charCode,
    new Event('ping').isTrusted, new WheelEvent('wheel') instanceof MouseEvent];`;
const REPAIRED = JSON.stringify(['outer,child,slotchange', 'slot', 'input', true, 97, false, true]);

/** After `LOOK`. Sets `layers` to the number of our patches that a call passes through. */
const COUNT_LAYERS = `
  Error.stackTraceLimit = 100;
  let layers;
  // What is no event passes through every layer, down to happy-dom.
  try { host.dispatchEvent({}); } catch (error) { layers = error.stack.match(/methods\\.m?[jt]s/g).length; }`;

/** What `@ariakit/test` makes up for. Chromium ticks the box once, and submits the form once. */
const ARIAKIT = `import { click, dispatch, press } from '@ariakit/test';
  import { expect, test } from 'vitest';
  test('Ariakit ticks a disabled box', async () => {
    document.body.innerHTML = '<input type="checkbox" disabled>';
    const box = document.body.firstChild;
    const heard = [];
    for (const type of ['click', 'input', 'change']) box.addEventListener(type, () => heard.push(type));
    expect([await dispatch.click(box), box.checked, ...heard]).toEqual([true, true, 'click', 'input', 'change']);
  });
  for (const [name, act] of [['Enter', (form) => press.Enter(form[0])], ['a click', (form) => click(form.lastChild)]]) {
    test('Ariakit submits by ' + name, async () => {
      document.body.innerHTML = '<form><input><input type="image"></form>';
      let count = 0;
      document.forms[0].addEventListener('submit', (event) => (event.preventDefault(), count++));
      await act(document.forms[0]);
      expect(count).toBe(1);
    });
  }`;

function underVitest(home, version) {
  it('the tests that the docs warn of start to fail, and pass with their remedies', () => {
    const remedies = filesOfDocs['remedies.test.mjs'];
    const bare = remedies
      .slice(remedies.indexOf("test('"))
      .replace(/.*\/\/ the remedy/g, '')
      .replaceAll("test('", "test('with no remedy, ");
    writeFiles(home, {
      'warned-remedies.test.mjs': remedies + bare,
      'warned-ariakit.test.mjs': ARIAKIT,
    });
    const [without, aided] = [[], ['shadow-retarget']].map((setupFiles) => {
      const config = { environment: 'happy-dom', setupFiles, pool: 'vmThreads', reporters: 'json' };
      const { testResults } = JSON.parse(/^{.*/m.exec(vitest(home, config, 'warned').output)[0]);
      const results = testResults.flatMap(({ assertionResults }) => assertionResults);
      assert.lengthOf(results, 9);
      return results.filter(({ status }) => status !== 'passed').map(({ title }) => title);
    });
    assert.sameMembers(without, ['Ariakit submits by a click']);
    assert.sameMembers(aided, [
      'with no remedy, a field is changed',
      'with no remedy, a slot is filled',
      'with no remedy, a menu button is clicked',
      'Ariakit submits by Enter',
    ]);
  });

  it('each file under each pool gets all of the repairs, and one layer of patches', () => {
    const test = `import { diagnose } from 'shadow-retarget/install';
      import { expect, test } from 'vitest';
      test('window', async () => {
        ${expectVersion(version)} ${LOOK} expect(seen).toEqual(${RIGHT});
        ${USE_EACH_REPAIR} expect(repaired).toEqual(${REPAIRED});
        ${COUNT_LAYERS}
        const names = diagnose().filter(({ status }) => status === 'repaired').map(({ name }) => name);
        // Files that share happy-dom share this count.
        Node.prototype.files = (Node.prototype.files ?? 0) + 1;
        console.log(['file', Node.prototype.files, 'has', layers, names].join(' '));
      });`;
    writeFiles(home, Object.fromEntries([1, 2, 3].map((n) => [`pool${n}.test.mjs`, test])));
    const files = { vmThreads: 'pool*', vmForks: 'pool*', threads: 'pool1*', forks: 'pool1*' };
    const projects = Object.entries(files).map(([pool, include]) => ({
      test: {
        name: pool,
        pool,
        include: [include],
        environment: 'happy-dom',
        setupFiles: ['shadow-retarget'],
      },
    }));
    const { status, output } = vitest(home, { projects, maxWorkers: 1, minWorkers: 1 });
    assert.equal(status, 0, output);
    const lines = [...output.matchAll(/^file (\d) has (.*)/gm)];
    assert.equal(
      lines
        .map(([, count]) => count)
        .sort()
        .join(''),
      '11112233',
      output,
    );
    assert.lengthOf([...new Set(lines.map(([, , found]) => found))], 1, output);
    assert.includeMembers(lines[0][2].split(/[ ,]/), ['slots', 'shadow-focus', 'callback-order']);
  });

  it('components pass as the recipe says, without the line and with it', () => {
    fs.copyFileSync('test/support/components.mjs', `${home}/components.test.mjs`);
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
      ${USE_EACH_REPAIR} expect(repaired).toEqual(${REPAIRED});
      ${COUNT_LAYERS}
      process.stdout.write(layers + ' layers;');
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

/** The recipe's set-up serves Bun and Node alike. */
function underOtherRunners(home, version) {
  const testFor = (runner) => `import assert from 'node:assert';
    import { test } from '${runner}';
    test('window', async () => {
      ${expectVersion(version)} ${LOOK} assert.deepEqual(seen, ${RIGHT});
      ${USE_EACH_REPAIR} assert.deepEqual(repaired, ${REPAIRED});
    });`;
  const setup = filesOfDocs['setup-dom.mjs'];
  const commands = blocks.filter(({ page }) => page === 'docs/happy-dom.md');
  const blockOf = (language, start) =>
    commands.find((block) => block.language === language && block.code.includes(start)).code;

  function assertRepairs(runner, program, args) {
    const run = (code) => {
      writeFiles(home, { 'setup-dom.mjs': code, 'recipe.test.mjs': testFor(runner) });
      return execute(home, program, ...args, './recipe.test.mjs');
    };
    const passing = run(setup);
    assert.equal(passing.status, 0, passing.output);
    assert.match(passing.output, /1 pass|pass 1/);
    // The mistake that the docs warn of.
    const tooEarly = setup
      .replace(/import \{ install.*/, "import 'shadow-retarget';")
      .replace('install();', '');
    const failing = run(tooEarly);
    assert.match(failing.output, /1 fail|fail 1/);
    assert.include(failing.output, 'AssertionError');
  }

  it('node:test is repaired by the recipe, and not by an import that comes too early', () => {
    const args = blockOf('sh', 'node --import').trim().split(' ').slice(1);
    assertRepairs('node:test', process.execPath, args);
  });

  it('so is bun test', () => {
    writeFiles(home, { 'bunfig.toml': blockOf('toml', 'preload') });
    assertRepairs('bun:test', BUN, ['test']);
  });
}

describeInProjects((home, version) => {
  describe('under Vitest', () => underVitest(home, version));
  describe('under Jest', () => underJest(home, version));
  describe('under GlobalRegistrator', () => underRegistrator(home, version));
  describe('under other runners', () => underOtherRunners(home, version));
});
