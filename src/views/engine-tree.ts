// The tree as it was when the engine made an event's path, which listeners may have changed since.
import type { Tree } from '../core/tree';
import type { Dispatch } from './types';

const isSlot = (node: EventTarget): boolean => !!(node as Partial<HTMLSlotElement>).assignedNodes;

/** From inside a closed tree the engine shows more of the path's start, but perhaps less of its end. */
function knownPath({ realm, event, path = [] }: Dispatch): EventTarget[] {
  const shown = realm.host.events.composedPath(event);
  const known = path.map((item) => item.node);
  const start = shown.indexOf(known[0]!);
  return start < 0 ? shown : shown.slice(0, start).concat(known);
}

/** Today's tree, with the nodes that have moved put back where the engine's path has them. */
export function treeAtDispatch(dispatch: Dispatch): Tree<EventTarget> {
  const { host } = dispatch.realm;
  const path = knownPath(dispatch);

  /** What followed the node on the path, if nothing leads there any more. */
  function formerParent(node: EventTarget, parent: EventTarget | null): EventTarget | null {
    const index = path.indexOf(node);
    const next = index >= 0 && path[index + 1];
    if (!next) return null;
    const today = parent ? host.slotOf(node, parent) : host.hostOf(node) || host.windowOf(node);
    return next === parent || next === today ? null : next;
  }

  return {
    parentOf(node) {
      const parent = host.parentOf(node);
      return formerParent(node, parent) || parent;
    },
    slotOf(node, parent) {
      if (parent === host.parentOf(node)) return host.slotOf(node, parent);
      return isSlot(parent) ? parent : null;
    },
    hostOf: host.hostOf,
    windowOf: host.windowOf,
    isClosed: host.isClosed,
  };
}
