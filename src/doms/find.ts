// Finds, in the lists of DOMs, what a helper needs for its node or event.
import type { Win } from '../core/dom';
import type { Tree } from '../core/tree';
import type { Original, Page } from '../helpers/types';
import { firstResult } from '../support/arrays';
import { attempt } from '../support/objects';
import { FITTERS, ORIGINALS, PREFIXES, TREES } from './index';
import { field, nodeGetter } from './native/ancestry';
import { listenBy, observeIn } from './native/attach';
import { nativeTree } from './native/tree';

const GETTERS_TREE = /* @__PURE__ */ nativeTree(PREFIXES);

export const treeOf = (target: EventTarget | null): Tree =>
  (target && firstResult(TREES, (find) => find(target))) || GETTERS_TREE;

export const originalOf = (event: Event): Original | undefined =>
  firstResult(ORIGINALS, (find) => find(event));

export const readNode = <Value = Node>(node: EventTarget, name: string): Value | null =>
  nodeGetter<Value>(name, PREFIXES, field(name))(node);

/** The document of a node. For any other target it is the target itself. */
const ownerOf = (target: EventTarget): EventTarget => readNode(target, 'ownerDocument') || target;

/** The root element of the target's document, or else the target: a template's document has none. */
export function sampleElement(target: EventTarget): Partial<Element> {
  const owner = ownerOf(target);
  return readNode<Element>((owner as Window).document || owner, 'documentElement') || target;
}

export function pageOf(node: Node): Page {
  const view = readNode<Win>(ownerOf(node), 'defaultView') || attempt(() => window);
  const page: Page = {
    tree: treeOf(node),
    readNode,
    listen: (top, type, listener, passive) => listenBy('', top, type, listener, passive),
    observe: (top, onChange) => observeIn(view, top, onChange),
    upgraded: (element) => readNode(element, 'shadowRoot'),
    customElements: view && view.customElements,
  };
  FITTERS.forEach((fit) => fit(page, node));
  return page;
}
