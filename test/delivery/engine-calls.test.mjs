// The first principle, over the random cases: a spy beneath the polyfill sees each call of the page's
// arrive once, no handler read or set, and besides only listeners of our own.
import chai from 'chai';
import { build } from 'esbuild';
import { SCRIPT, shadyDom, useBrowser } from '../support/harness.mjs';

const { assert } = chai;

const SETS = ['varied', 'variedClicks', 'lists'];
const CASES_IN_EACH = 400;
const RUNNER = '/.cache/test/spied.js';

/** Runs in the page, before all else. It notes what reaches the engine. */
function spy() {
  const calls = (window.calls = []);
  for (const type of ['change', 'click', 'focus', 'mouseover', 'wheel'])
    window.addEventListener(type, () => window.timesAtWindow++, true);
  for (const name of ['addEventListener', 'removeEventListener']) {
    const original = EventTarget.prototype[name];
    EventTarget.prototype[name] = function (type, callback, options) {
      calls.push({ name, target: this, type, callback, options });
      return original.apply(this, arguments);
    };
  }
  for (const holder of [window, Document.prototype, HTMLElement.prototype]) {
    for (const name of Object.getOwnPropertyNames(holder).filter((key) => /^on/.test(key))) {
      const { get, set } = Object.getOwnPropertyDescriptor(holder, name);
      Object.defineProperty(holder, name, {
        get() {
          calls.push({ name: `get ${name}`, target: this });
          return get.call(this);
        },
        set(callback) {
          calls.push({ name: `set ${name}`, target: this, callback });
          set.call(this, callback);
        },
      });
    }
  }
}

/** Runs in the page. Returns how often each rule was checked, and how often it was broken. */
function runCases(sets, count, { realDom, runScenario }) {
  const { calls, ShadyDOM } = window;
  const result = { adds: 0, standIns: 0, broken: {} };
  const check = (holds, rule) => holds || (result.broken[rule] = (result.broken[rule] || 0) + 1);
  const pageCallbacks = new WeakSet();
  /** What the engine got for each listener of the page's, and whether it still has that. */
  const given = new Map();

  /** Takes the calls that reach the engine during an action of the page's out of the log. */
  function during(action) {
    const start = calls.length;
    action();
    return calls.splice(start);
  }
  const dom = realDom(window, window.ShadowRetarget);
  const { listen, unlisten, setHandler, onError } = dom;

  dom.listen = (target, type, callback, options) => {
    pageCallbacks.add(callback);
    const seen = during(() => listen(target, type, callback, options));
    const isOfTarget = (call) => call.target === target && call.type === type;
    const add = seen.find((call) => isOfTarget(call) && call.name === 'addEventListener');
    // The engine would refuse one of ShadyDOM's roots.
    if (!(ShadyDOM && target.host)) {
      result.adds++;
      check(add, 'an add arrives');
      const isPlain = !ShadyDOM && target !== window && !options.capture;
      const isAsGiven = add && add.callback === callback && add.options === options;
      check(!isPlain || isAsGiven, "a node's non-capture listener arrives as it was given");
      if (add) given.set(add.callback, { callback, isRemoved: false });
    }
    // Before a wrapper is added, its callback is removed, in case it is there from before install.
    const isPrecaution = (call) =>
      call.callback === callback && seen.indexOf(call) < seen.indexOf(add);
    calls.push(...seen.filter((call) => call !== add && !isPrecaution(call)));
  };
  dom.unlisten = (target, type, callback, options) => {
    const seen = during(() => unlisten(target, type, callback, options));
    const own = seen.filter((call) => call.callback === callback);
    check(own.length <= 1, 'a removal arrives once');
    calls.push(...seen.filter((call) => !own.includes(call)));
  };
  dom.setHandler = (target, type, handler) => {
    const seen = during(() => setHandler(target, type, handler));
    // Under ShadyDOM, an element's handler is a listener from the start.
    if (ShadyDOM && target.nodeType === 1) return void calls.push(...seen);
    check(seen.length === 1 && seen[0].callback === handler, 'a handler is set once');
  };
  dom.onError = (countError) => {
    let end;
    during(() => (end = onError(countError)));
    return () => during(end);
  };

  for (const { scenario } of [].concat(
    ...sets.map((set) => window.CASES[set].cases.slice(0, count)),
  )) {
    calls.length = 0;
    given.clear();
    window.timesAtWindow = 0;
    runScenario(dom, scenario);
    // From a node that ShadyDOM does not render, the engine never gets to the page. Its handlers are
    // then ours to run.
    const isUnrendered = ShadyDOM && window.timesAtWindow < (scenario.again ? 2 : 1);
    for (const { name, callback } of calls) {
      if (isUnrendered && /^get/.test(name)) continue;
      check(/Listener$/.test(name), 'no handler is read or set');
      check(!pageCallbacks.has(callback), "the page's callbacks are not added or removed again");
      const wrapped = given.get(callback);
      if (!wrapped) result.standIns++;
      check(!wrapped || (name === 'removeEventListener' && !wrapped.isRemoved), 'no wrapper moves');
      if (wrapped) wrapped.isRemoved = true;
    }
  }
  return result;
}

before(() =>
  build({
    stdin: {
      contents: `export { realDom } from './test/model/real-dom.mjs';
        export { runScenario } from './test/model/scenario.mjs';`,
      resolveDir: '.',
    },
    bundle: true,
    globalName: 'Spied',
    target: 'chrome64',
    outfile: `.${RUNNER}`,
  }),
);

for (const [engine, shady] of [['chromium64'], ['chromium79'], ['chromium'], ['chromium', true]]) {
  describe(`what reaches ${engine}${shady ? ' beneath ShadyDOM' : ''}`, () => {
    const browser = useBrowser(engine);
    const run = async (ours, sets) => {
      const cases = sets.map((set) => `/.cache/test/shadow-${set}.js`);
      await browser.open([`(${spy})()`, ...(shady ? shadyDom() : []), ...ours, RUNNER, ...cases]);
      return browser.evaluate(`(...args) => (${runCases})(...args, Spied)`, sets, CASES_IN_EACH);
    };

    it("is each call of the page's once, and listeners of our own", async () => {
      const { adds, standIns, broken } = await run([SCRIPT], SETS);
      assert.deepEqual(broken, {});
      assert.isAbove(adds, 5000);
      assert.isAbove(standIns, 100);
    });

    if (shady) return;
    it('control: without the polyfill, it is the calls of the page alone', async () => {
      const { standIns, broken } = await run([], ['varied']);
      assert.deepEqual({ standIns, broken }, { standIns: 0, broken: {} });
    });

    it('control: a patch that reads a handler and moves a listener is caught', async () => {
      function meddle() {
        const { addEventListener, removeEventListener } = EventTarget.prototype;
        EventTarget.prototype.addEventListener = function (type, ...rest) {
          void this[`on${type}`];
          for (const method of [addEventListener, removeEventListener, addEventListener])
            method.call(this, type, ...rest);
        };
      }
      const { broken } = await run([`(${meddle})()`], ['varied']);
      assert.includeMembers(Object.keys(broken), ['no handler is read or set', 'no wrapper moves']);
    });
  });
}
