// The global InPage of the pages that the tests drive.
import { build } from './notation.mjs';
import { realDom } from './real-dom.mjs';

export { changedSince, recordDescriptors } from './descriptors.mjs';

/** Builds trees in a window, and returns their nodes by name, with helpers. */
export function page(tree, win = window) {
  const { named, nameOf } = build(realDom(win), tree);
  const log = [];
  const names = (list) => list.map(nameOf).join(' ');
  return { ...named, log, names, logs: (text) => () => void log.push(text) };
}

export const ping = (win = window) =>
  new win.Event('ping', { bubbles: true, composed: true, cancelable: true });

export const load = (src) =>
  new Promise((resolve, reject) => {
    document.head.appendChild(
      Object.assign(document.createElement('script'), { src, onload: resolve, onerror: reject }),
    );
  });

export const frame = (src) =>
  new Promise((resolve) => {
    const element = Object.assign(document.createElement('iframe'), {
      src,
      onload: () => resolve(element),
    });
    document.body.appendChild(element);
  });
