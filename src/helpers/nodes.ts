import { ancestorsOf } from '../core/ancestors';
import { hostChain } from '../core/retarget';
import type { Tree } from '../core/tree';
import { includes } from '../support/arrays';

/** Whether `other` is `node`, or is inside it through any number of shadow roots and slots. */
export function contains(tree: Tree<EventTarget>, node: Node, other: EventTarget | null): boolean {
  // Climbing from the node makes its closed trees known, and so their slots.
  hostChain(tree, node);
  return includes(ancestorsOf(tree, other), node);
}

export type ReadNode = (node: Node, name: 'activeElement' | 'shadowRoot') => Node | null;

export function innermostActiveElement(readNode: ReadNode, root: Node): Element | null {
  let active: Node | null = null;
  for (let scope: Node | null = root; scope;) {
    const found = readNode(scope, 'activeElement');
    active = found || active;
    scope = found && readNode(found, 'shadowRoot');
  }
  return active as Element | null;
}
