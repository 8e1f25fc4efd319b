// Up to version 19, happy-dom would let `listenInside` miss new roots in two ways.
import type { Page } from '../../helpers/types';
import { last } from '../../support/arrays';
import { attempt } from '../../support/objects';
import { weakMap } from '../../support/weak-map';
import { documentOf, fieldOf, happyTreeOf } from './reader';

interface MutationListener {
  callback: WeakRef<object>;
}

const callbacks = /* @__PURE__ */ weakMap<MutationObserver, object>();

/** Nothing holds an observer's inner callback, so it would fall silent at the next collection. */
function keepCallback(observer: MutationObserver, top: Node): void {
  const listeners = fieldOf<MutationListener[]>(top, 'mutationListeners', documentOf(top));
  attempt(() => callbacks.set(observer, last(listeners!)!.callback.deref()));
}

/** An upgrade puts a new element in place of the old, which goes on naming its parent. */
function isReplaced(element: Node): boolean {
  const siblings = element.parentNode?.childNodes;
  return !!siblings && Array.prototype.indexOf.call(siblings, element) < 0;
}

/** Changes nothing unless the node is happy-dom's. */
export function fitToHappyDom(page: Page, node: Node): void {
  if (!happyTreeOf(node)) return;
  const { observe } = page;
  page.observe = (top, onChange) => {
    const observer = observe(top, onChange);
    if (observer) keepCallback(observer, top);
    return observer;
  };
  page.upgraded = (element) =>
    isReplaced(element) ? element.parentNode : (element as Element).shadowRoot;
}
