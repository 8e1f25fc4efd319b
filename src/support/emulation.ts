import { createElement, createWalker } from './create';

/**
 * Whether a library emulates shadow trees. It brings its own `ShadowRoot`, or leaves the nodes where a
 * tree walker finds them.
 */
export function isEmulated(window: Window & typeof globalThis): boolean {
  const { document, ShadowRoot } = window;
  const host = createElement(document);
  if (!host.attachShadow) return false;
  const root = host.attachShadow({ mode: 'open' });
  root.appendChild(createElement(document));
  return (
    Object.getPrototypeOf(root) !== ShadowRoot?.prototype ||
    createWalker(document, host).firstChild() !== null
  );
}
