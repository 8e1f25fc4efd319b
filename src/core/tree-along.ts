import type { Tree } from './tree';

const isSlot = (node: EventTarget): boolean => !!(node as Partial<HTMLSlotElement>).assignedNodes;

/** Today's tree, with the nodes that have moved put back where an event's path has them. */
export function treeAlong(tree: Tree, path: readonly EventTarget[]): Tree {
  /** What followed the node on the path, if nothing leads there any more. */
  function formerParent(node: EventTarget, parent: EventTarget | null): EventTarget | null {
    const index = path.indexOf(node);
    const next = index >= 0 && path[index + 1];
    if (!next) return null;
    const today = parent ? tree.slotOf(node, parent) : tree.hostOf(node) || tree.windowOf(node);
    return next === parent || next === today ? null : next;
  }

  return {
    parentOf(node) {
      const parent = tree.parentOf(node);
      return formerParent(node, parent) || parent;
    },
    slotOf(node, parent) {
      if (parent === tree.parentOf(node)) return tree.slotOf(node, parent);
      return isSlot(parent) ? parent : null;
    },
    hostOf: tree.hostOf,
    shadowRootOf: tree.shadowRootOf,
    windowOf: tree.windowOf,
    isClosed: tree.isClosed,
  };
}
