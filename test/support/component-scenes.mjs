// Small scenes of custom elements and slots, for happy-dom. Chromium vouches for each value.
import chai from 'chai';
import { inWindow } from './happy-dom-scenes.mjs';
import { EVERY_HAPPY_DOM } from './happy-doms.mjs';
import { useBrowser } from './harness.mjs';

const { assert } = chai;

/** Runs an action, and returns what was logged, as one string. It is sent to the browser as text. */
export async function stage(win, action) {
  const doc = win.document;
  const lines = [];
  const log = (...words) => lines.push(words.join(' '));
  /** An `x-a` logs `+id`, `-id` and `id=title`. Connecting it also calls its `hook`, once. */
  class Logger extends win.HTMLElement {
    static observedAttributes = ['title'];
    connectedCallback() {
      log(`+${this.id}`);
      const { hook } = this;
      this.hook = undefined;
      return hook?.(this);
    }
    disconnectedCallback() {
      log(`-${this.id}`);
    }
    attributeChangedCallback(name, from, to) {
      log(`${this.id}=${to}`);
    }
  }
  win.customElements.define('x-a', Logger);

  /** `make('slot#s', { name: 'n' }, ...children)` */
  function make(selector, ...rest) {
    const [name, id] = selector.split('#');
    const element = doc.createElement(name);
    if (id) element.id = id;
    for (const each of rest) {
      if (each.nodeType || typeof each === 'string') element.append(each);
      else Object.assign(element, each);
    }
    return element;
  }
  /** Gives an element a root, which logs the id of each slot that is signalled. */
  function shadow(host, markup = '', init = {}) {
    const root = host.attachShadow({ mode: 'open', ...init });
    root.addEventListener('slotchange', ({ target }) => log(target.id));
    root.innerHTML = markup;
    return root;
  }
  const ids = (nodes) => `[${nodes.map((node) => node.id || node.nodeName)}]`;
  /** Logs a bar, and lets the microtasks run. */
  async function tick() {
    log('|');
    for (let turn = 0; turn < 5; turn++) await null;
  }
  const clear = async () => {
    await tick();
    lines.length = 0;
  };
  const result = action({ win, doc, body: doc.body, log, make, shadow, ids, tick, clear, Logger });
  if (result) await result;
  return lines.join(' ');
}

/**
 * Each table has, by title, the action, the expected log, and the first major version that it is for.
 * Unaided, some happy-dom must have each of `mended` wrong, and some must have each of `kept` right.
 */
export function describeComponentScenes(title, { mended, kept }) {
  describe(title, () => {
    const browser = useBrowser('chromium');
    for (const [name, [action, expected, since = 0]] of Object.entries({ ...mended, ...kept })) {
      it(name, async () => {
        await browser.open([]);
        assert.equal(
          await browser.evaluate(`() => (${stage})(window, ${action})`),
          expected,
          'Chromium',
        );
        const unaided = [];
        for (const [version, { Window }] of Object.entries(EVERY_HAPPY_DOM)) {
          if (parseInt(version) < since) continue;
          const run = (isAided) => inWindow(Window, isAided, (win) => stage(win, action));
          // One version that bears the table out is control enough.
          if (!unaided.includes(name in kept))
            unaided.push((await run(false).catch(String)) === expected);
          assert.equal(await run(true), expected, version);
        }
        assert.include(unaided, name in kept, 'unaided');
      });
    }
  });
}
