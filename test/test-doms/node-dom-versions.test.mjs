// Harm that could be done to the DOMs of test runners. Each control runs before any install, or
// after uninstall, as happy-dom's windows share their prototypes.
import { createRequire } from 'node:module';
import path from 'node:path';
import chai from 'chai';
import { buildSync } from 'esbuild';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { diagnose, install } from 'shadow-retarget/install';
import { assertUnharmed } from '../harm/compare.mjs';
import { record } from '../harm/record.mjs';
import { topics } from '../harm/topics.mjs';
import * as InPage from '../model/in-page.mjs';
import { realDom } from '../model/real-dom.mjs';
import { runScenario } from '../model/scenario.mjs';
import { packagePath } from '../packages/index.js';
import { STANDARD } from '../specs/cases.mjs';
import { describeSamples } from '../support/working-pages.mjs';

const { assert } = chai;
const require = createRequire(import.meta.url);
const load = (name) => require(path.resolve(packagePath(name)));

const installations = [];
/** Returns what it has warned of. */
function installIn(window) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    installations.push(install(window));
  } finally {
    console.warn = warn;
  }
  return warnings;
}
const named = (window, wanted) =>
  diagnose(window)
    .filter(({ status }) => status === wanted)
    .map(({ name }) => name);

before(() => void (globalThis.InPage = InPage));
afterEach(() => installations.splice(0).forEach(({ uninstall }) => uninstall()));

const DOMS = { 'happy-dom': () => new Window(), jsdom: () => new JSDOM().window };

for (const [name, createWindow] of Object.entries(DOMS)) {
  describe(`a working page, in ${name}`, () =>
    describeSamples(name, (expected, run) => {
      const [bare, aided] = [createWindow(), createWindow()];
      assert.deepEqual(
        run(bare, () => {}),
        expected,
        'without the polyfill',
      );
      assert.deepEqual(
        run(aided, () => void installIn(aided)),
        expected,
        'with the polyfill',
      );
    }));
}

describe('older versions of happy-dom', () => {
  function clickChild(window) {
    const { p, button, log, logs } = InPage.page('p(button)', window);
    p.addEventListener('click', logs('capture'), true);
    p.addEventListener('click', logs('bubble'));
    button.click();
    return log;
  }

  for (const version of ['12.10.3', '14.12.3', '15.11.7', '16.8.1']) {
    it(`${version}: a parent hears the click of its child`, () => {
      const dom = load(`happy-dom-${version}`);
      assert.deepEqual(clickChild(new dom.Window()), ['capture', 'bubble'], 'without the polyfill');
      const window = new dom.Window();
      installIn(window);
      assert.deepEqual(clickChild(window), ['capture', 'bubble'], 'with the polyfill');
    });
  }
});

describe('a test DOM that is left as it is', () => {
  function assertWarnsOnce(window, advice) {
    const [warning, ...more] = [...installIn(window), ...installIn(window)];
    assert.isEmpty(more);
    assert.include(warning, named(window, 'unrepairable').join(', '));
    assert.include(warning, advice);
  }

  for (const version of ['12.10.3', '14.12.3']) {
    it(`gets one warning in happy-dom ${version}`, () =>
      assertWarnsOnce(new (load(`happy-dom-${version}`).Window)(), 'Use happy-dom 15 to 21'));
  }

  it('gets one in a jsdom with a frozen prototype', () => {
    for (const runScripts of [undefined, 'outside-only']) {
      const { window } = new JSDOM('', { runScripts });
      Object.freeze(window.HTMLElement.prototype);
      assertWarnsOnce(window, 'Use jsdom 16 to 31');
    }
  });

  it('gets none if it is repaired, or is not one that we know', () => {
    const { MockWindow } = load('@stencil/core/mock-doc');
    for (const window of [new Window(), new JSDOM().window, new MockWindow('')])
      assert.deepEqual(installIn(window), []);
  });
});

describe("Stencil's mock-doc", () => {
  it('is diagnosed as an unknown DOM', () => {
    const { MockWindow } = load('@stencil/core/mock-doc');
    assert.include(named(new MockWindow(''), 'unrepairable'), 'unknown-dom');
  });
});

// These stand for the next version, whose internals no one knows yet.
describe('a happy-dom whose internals have changed', () => {
  const SETUP = { dom: 'happy-dom', touches: true };
  const sample = new Window();
  const behaviours = Object.entries(topics).flatMap(([topic, byTitle]) =>
    Object.entries(byTitle)
      // Those that end later need a server.
      .filter(([, { run, needs }]) => run.length < 2 && (!needs || needs(sample, SETUP)))
      .map(([title]) => [topic, title]),
  );
  const recordIn = (window) => new Promise((resolve) => record(window, behaviours, resolve));

  /** What the listeners see in each case of the Standard's table. */
  const traces = (window) =>
    Object.values(STANDARD).map((scenario) => runScenario(realDom(window), scenario));

  function evaluate(code) {
    const module = { exports: {} };
    new Function('module', 'require', code)(module, require);
    return module.exports;
  }

  let source, repairedTraces;
  before(() => {
    const options = { bundle: true, platform: 'node', write: false, logLevel: 'error' };
    source = buildSync({ entryPoints: ['happy-dom'], ...options }).outputFiles[0].text;
    const { Window: Intact } = evaluate(source);
    const unaided = traces(new Intact());
    const window = new Intact();
    installIn(window);
    assert.include(named(window, 'repaired'), 'retargeting', 'the bundle as it is');
    repairedTraces = traces(window);
    assert.notDeepEqual(repairedTraces, unaided);
  });

  function replace(code, text, replacement) {
    assert.isTrue(code.includes(text), `the bundle has ${text}`);
    return code.replace(text, replacement);
  }
  const rename = (name) => replace(source, `Symbol("${name}")`, 'Symbol("renamed")');

  /** The old symbol is still on each object, with a value that nothing reads or writes. */
  const abandon = (name, value) =>
    replace(rename(name), `\n  [${name}] = `, `\n  [Symbol("${name}")] = ${value};$&`);

  async function assertUnharmedAndHonest(code) {
    const { Window: Changed } = evaluate(code);
    const bare = await recordIn(new Changed());
    const unaided = traces(new Changed());
    const window = new Changed();
    const warnings = installIn(window);
    assert.lengthOf(warnings, named(window, 'unrepairable').length ? 1 : 0);

    const aided = await recordIn(window);
    behaviours.forEach(([topic, title], index) =>
      assertUnharmed(topics[topic][title], bare[index], aided[index], diagnose(window)),
    );
    // It may do without the symbol, but then the repair has to be whole.
    if (named(window, 'repaired').length) {
      assert.deepEqual(traces(window), repairedTraces, 'said to be repaired');
    } else {
      assert.isNotEmpty(named(window, 'unrepairable'));
      assert.deepEqual(installations.at(-1).repairs, []);
      assert.deepEqual(traces(window), unaided, 'said to be left alone');
    }
  }

  for (const name of ['listeners', 'listenerOptions', 'dispatching', 'target', 'shadowRoot']) {
    it(`has no symbol ${name}`, () => assertUnharmedAndHonest(rename(name)));
  }

  const ABANDONED = {
    listeners: '{ capturing: new Map(), bubbling: new Map() }',
    propagationStopped: 'false',
  };
  for (const [name, value] of Object.entries(ABANDONED)) {
    it(`has the symbol ${name}, but no longer uses it`, () =>
      assertUnharmedAndHonest(abandon(name, value)));
  }

  /** How focus stands, once the other repairs have been seen to hold. */
  function focusStatusIn(code) {
    const window = new (evaluate(code).Window)();
    const members = () => [window.HTMLElement.prototype.focus, window.Element.prototype.matches];
    const before = members();
    const warnings = installIn(window);
    assert.deepEqual(traces(window), repairedTraces);
    const { status } = diagnose(window).find(({ name }) => name === 'shadow-focus');
    assert.deepEqual(
      warnings.map((warning) => /happy-dom: (.*?)\./.exec(warning)[1]),
      status === 'unrepairable' ? ['shadow-focus'] : [],
    );
    const isPatched = members().map((member, index) => member !== before[index]);
    assert.deepEqual(isPatched, Array(2).fill(status === 'repaired'));
    return status;
  }

  const UNKNOWN_FOCUS = {
    'has no symbol activeElement': () => rename('activeElement'),
    'has the symbol activeElement, but no longer uses it': () => abandon('activeElement', 'null'),
    'has no symbol clearCache': () => rename('clearCache'),
    'fires focus events past dispatchEvent': () =>
      source.replace(/target\d*\.dispatchEvent\(new FocusEvent/g, 'void (new FocusEvent'),
  };
  for (const [title, change] of Object.entries(UNKNOWN_FOCUS)) {
    it(`${title}, so only the focus is left alone`, () =>
      assert.equal(focusStatusIn(change()), 'unrepairable'));
  }

  /** Each is a pattern in the bundle, and what a later version might have in its place. */
  const FOCUS_MENDS = [
    [/init\.delegateFocus;/, 'init.delegatesFocus;'],
    [
      /static focus\((\w+)\) \{/,
      '$& if ($1.shadowRoot?.delegatesFocus) $1 = $1.shadowRoot.firstChild;',
    ],
    [/static blur\((\w+)\) \{/, '$& $1 = $1.shadowRoot?.activeElement ?? $1;'],
    [/while \((rootNode\d*) && rootNode\d* !== this\) \{/, '$& if (!$1.host) return null;'],
    [/static isInert\((\w+)\) \{/, '$& if ($1.getRootNode().host?.inert) return true;'],
    [/\|\| target\d*\.disabled (?=\|\| this\.isInert)/, ''],
    [
      /(target\d*)\.dispatchEvent\(new FocusEvent\("focusin"/,
      'if ($1.getRootNode().activeElement === $1) $&',
    ],
    [
      /case "focus":(?=\s+case "focus-visible":\s+return (\w+))/,
      'case "focus-within": $& return $1.getRootNode().activeElement === $1 ? { priorityWeight: 10 } : null;',
    ],
  ];
  function mendFocus(mends) {
    for (const [pattern] of mends) assert.isTrue(pattern.test(source), `the bundle has ${pattern}`);
    return mends.reduce((code, mend) => code.replace(...mend), source);
  }

  it('has mended its focus, which is then left alone', () =>
    assert.equal(focusStatusIn(mendFocus(FOCUS_MENDS)), 'absent'));

  it('has mended all of its focus but one part, and is repaired', () => {
    for (const left of FOCUS_MENDS) {
      const { Window: Changed } = evaluate(mendFocus(FOCUS_MENDS.filter((mend) => mend !== left)));
      assert.include(named(new Changed(), 'present'), 'shadow-focus', String(left[0]));
    }
  });

  it('no longer drops a click at a disabled box, and neither do we', () => {
    const code = source
      .replace(/if \(this\.disabled\) \{\s+return false;\s+\}/, '')
      .replace(/&& this\.disabled\) \{/, '&& false) {');
    const window = new (evaluate(code).Window)();
    window.document.body.innerHTML = '<input type="checkbox" disabled>';
    const box = window.document.body.firstChild;
    const click = () => [box.dispatchEvent(new window.MouseEvent('click')), box.checked];
    assert.deepEqual(click(), [true, true], 'without the polyfill');
    installIn(window);
    assert.deepEqual(click(), [true, false], 'with the polyfill');
  });
});
