import { climb, rootsAround } from '../core/ancestors';
import { findSlot } from '../core/find-slot';
import type { SlottedAncestry } from '../core/tree';
import { includes } from '../support/arrays';
import type { ReadNode } from './reader';

/** Whether `other` is `node`, or is inside it through any number of shadow roots and slots. */
export function contains(
  tree: SlottedAncestry<EventTarget>,
  node: Node,
  other: EventTarget | null,
): boolean {
  // A closed tree hides its slots from the outside. Those that matter are in a root around the node.
  const roots = rootsAround(tree, node) as ShadowRoot[];
  function slotOf(child: EventTarget, parent: EventTarget): EventTarget | null {
    const root = roots.filter((each) => each.host === parent)[0];
    return root ? tree.slotOf(child, parent) || findSlot(root, child) : null;
  }
  return includes(climb(tree, other, slotOf), node);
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
