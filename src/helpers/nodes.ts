import { ancestorsOf, rootsAround } from '../core/ancestors';
import type { Tree } from '../core/tree';
import { includes } from '../support/arrays';
import type { ReadNode } from './types';

/** Whether `other` is `node`, or is inside it through any number of shadow roots and slots. */
export function contains(tree: Tree, node: Node, other: EventTarget | null): boolean {
  // Climbing from the node makes its closed trees known, and so their slots.
  rootsAround(tree, node);
  return includes(ancestorsOf(tree, other), node);
}

export function innermostActiveElement(readNode: ReadNode, root: Node): Element | null {
  let active: Node | null = null;
  for (let scope: Node | null = root; scope;) {
    const found: Node | null = readNode(scope, 'activeElement');
    active = found || active;
    scope = found && readNode(found, 'shadowRoot');
  }
  return active as Element | null;
}
