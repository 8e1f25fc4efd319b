import { hostChain } from '../../core/retarget';
import { toArray } from '../../support/arrays';
import { createElement } from '../../support/create';
import { hostOf } from '../native/ancestry';
import type { DomTree } from '../native/tree';
import { fieldsOf, ownWindow, publicTarget, type Keys } from './internals';
import { slotIn } from './reader';

const isDocument = (target: EventTarget): target is Document => (target as Node).nodeType === 9;

/** Whether the child of a form names the object behind the form's proxy. */
export function hasRawParents(document: Document): boolean {
  const form = createElement(document, 'form');
  form.innerHTML = '<b></b>';
  form.appendChild(createElement(document));
  form.insertBefore(createElement(document), form.firstChild);
  return toArray(form.childNodes).some((child) => child.parentNode !== form);
}

/** Reads happy-dom's own fields, which show closed trees too. */
export function happyTree(keys: Keys, mayHaveRawParents: boolean): DomTree {
  const tree: DomTree = {
    parentOf(target) {
      const parent = fieldsOf(target)[keys.parentNode] as EventTarget | null | undefined;
      if (!parent) return null;
      // Optimisation: to look for a proxy that is not there takes a walk up a long prototype chain.
      return mayHaveRawParents ? publicTarget(keys, parent) : parent;
    },
    hostOf,
    slotOf: (node, parent) => slotIn(tree.shadowRootOf(parent), node),
    windowOf: (root) => (isDocument(root) && root.defaultView && ownWindow(keys, root)) || null,
    isClosed: (root) => (root as ShadowRoot).mode === 'closed',
    shadowRootOf: (target) => (fieldsOf(target)[keys.shadowRoot] as ShadowRoot | undefined) || null,
    outermost: (target) => hostChain(tree, target)[0]!,
    hasClosedTrees: () => true,
  };
  return tree;
}
