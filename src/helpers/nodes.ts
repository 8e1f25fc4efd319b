import { hostChain } from '../core/retarget';
import type { Tree } from '../core/tree';

/** Whether `other` is `node`, or is inside it through any number of shadow roots and slots. */
export function contains(tree: Tree<EventTarget>, node: Node, other: EventTarget | null): boolean {
  // Climbing from the node makes its closed trees known, and so their slots.
  hostChain(tree, node);
  let above = other;
  while (above && above !== node) {
    const parent: EventTarget | null = tree.parentOf(above);
    above = parent ? tree.slotOf(above, parent) || parent : tree.hostOf(above);
  }
  return above !== null;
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
