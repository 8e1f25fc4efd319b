// Sets a scene in a page. Chromium 64 loads this folder as it is, and the specs compile it to ES5.
// A scene has:
//
//   tree        its nodes, in the notation of ../model/notation.mjs
//   attributes  by name, as in `type=reset disabled`
//   delegating  the hosts that delegate their focus
//   hear        the types to log, each event once, by the node that it was fired at
//   steps       each a function of the nodes, or what a person does: `click a`, `Enter a`, `type a`
//   needsMouse  whether `click()` would not do for a click
//   log         what a browser with shadow trees logs
import { build } from '../model/notation.mjs';
import { realDom } from '../model/real-dom.mjs';

const words = (text) => (text ? text.split(' ') : []);

function buildTrees(dom, { tree, attributes = {}, delegating }) {
  const shady = dom.window.ShadyDOM;
  const wrap = (node) => (shady ? shady.wrap(node) : node);
  // Hosts get their roots in the order in which the notation names them.
  const hosts = (tree.match(/\w+(?=(@\w+)?[{[])/g) || []).reverse();
  const attachShadow = (host, mode) =>
    wrap(host).attachShadow({ mode, delegatesFocus: words(delegating).indexOf(hosts.pop()) >= 0 });
  const built = build({ ...dom, attachShadow }, tree);
  Object.keys(attributes).forEach((name) =>
    words(attributes[name]).forEach((pair) =>
      dom.setAttribute(built.named[name], pair.split('=')[0], pair.split('=')[1] || ''),
    ),
  );
  return { ...built, wrap };
}

/** Returns the nodes by name, with helpers. `lines` is the log so far. */
export function stage(win, scene) {
  const dom = realDom(win);
  const { named, nameOf, remove, wrap } = buildTrees(dom, scene);
  const cleanups = [remove];
  const lines = [];
  const heard = [];
  const show = (value) => (value && value.nodeType ? nameOf(value) : String(value));
  const log = (...values) => void lines.push(values.map(show).join(' '));

  function listen(target, type, callback, capture) {
    dom.listen(target, type, callback, capture);
    cleanups.push(() => dom.unlisten(target, type, callback, capture));
  }

  function hear(event) {
    if (heard.indexOf(event) >= 0) return;
    heard.push(event);
    log(event.type, event.composedPath()[0]);
  }

  const nodes = Object.keys(named).map((name) => named[name]);
  nodes.forEach((node) => {
    // Each box gets a corner that none of its children covers.
    if (/^(div|label|button|form|a)$/.test(node.localName))
      node.style.cssText = 'display: block; padding: 8px';
    if (node.localName === 'form') listen(node, 'submit', (event) => event.preventDefault());
  });
  dom.flush();

  return {
    ...named,
    win,
    wrap,
    lines,
    log,
    listen,
    dispatch: dom.dispatch,
    create: (tag = 'div') => win.document.createElement(tag),
    /** The element that has the focus, in whichever open tree. */
    focused() {
      let element = wrap(win.document).activeElement;
      const inner = () => wrap(element).shadowRoot && wrap(element).shadowRoot.activeElement;
      while (inner()) element = inner();
      return element;
    },
    /** To be called once the trees have signalled their first slots. */
    begin: () =>
      words(scene.hear).forEach((type) => nodes.forEach((node) => listen(node, type, hear, true))),
    end: () => cleanups.reverse().forEach((cleanup) => cleanup()),
  };
}
