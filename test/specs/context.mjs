// What every spec works with. Specs are compiled to ES5, and may use none of the newer built-ins.
/* global SETUP, TEST_WINDOW, ShadowRetarget */
import { build } from '../model/notation.mjs';
import { realDom } from '../model/real-dom.mjs';

export const setup = SETUP;
export const library = ShadowRetarget;
export const win = typeof TEST_WINDOW === 'object' ? TEST_WINDOW : window;
export const doc = win.document;
export const isPhantom = setup.engine === 'phantomjs';

export const TREE = setup.flat ? 'h(a)' : 'h{a}';
export const ping = (init) =>
  new win.Event('ping', { bubbles: true, composed: true, cancelable: true, ...init });

/** Karma loads the specs before the body is complete, so this waits to be called. */
export const pageDom = (options = setup) => realDom(win, library, options);

let cleanups = [];
afterEach(() => {
  cleanups.forEach((cleanup) => cleanup());
  cleanups = [];
});

/** Builds trees that last for one test, and returns their nodes by name, with helpers. */
export function page(tree, options) {
  const dom = pageDom(options);
  const { named, nameOf, remove } = build(dom, tree);
  cleanups.push(remove);
  function listen(target, type, callback, listenerOptions) {
    dom.listen(target, type, callback, listenerOptions);
    cleanups.push(() => dom.unlisten(target, type, callback, listenerOptions));
  }
  const log = [];
  const logs = (text) => () => void log.push(text);
  const names = (list) => list.map(nameOf).join(' ');
  return { ...named, dom, listen, log, logs, names, nameOf };
}

export const afterTest = (cleanup) => cleanups.push(cleanup);
