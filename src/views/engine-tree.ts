// The tree as it was when the engine made an event's path, which listeners may have changed since.
import type { Dispatch } from '../core/records';
import type { Tree } from '../core/tree';
import { treeAlong } from '../core/tree-along';

/** From inside a closed tree the engine shows more of the path's start, but perhaps less of its end. */
function knownPath({ realm, event, path = [] }: Dispatch): EventTarget[] {
  const shown = realm.dom.events.composedPath(event);
  const known = path.map((item) => item.node);
  const start = shown.indexOf(known[0]!);
  return start < 0 ? shown : shown.slice(0, start).concat(known);
}

export const treeAtDispatch = (dispatch: Dispatch): Tree =>
  treeAlong(dispatch.realm.dom, knownPath(dispatch));
