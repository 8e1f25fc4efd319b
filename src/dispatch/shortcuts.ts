// Optimisations: most events need no dispatch of ours, and get none.
import type { Maybe } from '../core/tree';
import { sawClosedRoot } from '../hosts/dom-tree';
import { DISPATCH } from '../hosts/host';
import type { Members } from '../support/members';
import { attempt } from '../support/objects';
import { dispatchEvent } from './dispatch-event';
import { hasList } from './engine-values';
import { lendMembers } from './event-members';
import { listOf } from './listener-lists';
import { Defect, type Realm } from './realm';
import { dispatchOf, keep, leftAlone, rests } from './state';

/** Whether the way from the target to the document meets no root, and no slot that could matter. */
function isPlainPath(realm: Realm, node: EventTarget): unknown {
  const { engineParent } = realm;
  for (let parent: Maybe<EventTarget>; (parent = realm.parentOf(node)); node = parent) {
    if ((engineParent || sawClosedRoot) && realm.slotOf(node, parent)) return false;
    if (engineParent && engineParent(node) !== parent) return false;
  }
  return realm.windowOf(node);
}

/** Whether the engine could get this dispatch wrong. */
function needsUs(realm: Realm, target: EventTarget, event: Event & Members): unknown {
  const { defects } = realm;
  if (hasList(event) || rests.get(event) || defects & Defect.ComposedPath) return true;
  if (defects & Defect.TouchTarget && event.changedTouches) return true;
  if (
    defects & Defect.WindowCaptureOrder &&
    target === realm.win &&
    listOf(target, event.type, true)
  ) {
    // An event that can take no members would show our stand-in as its target.
    return Object.isExtensible(event);
  }
  if (defects & Defect.WheelRelatedTarget && event.deltaMode >= 0 && event.relatedTarget)
    return true;
  if (defects & Defect.OfDispatch) {
    return (
      event.relatedTarget ||
      dispatchOf(event) ||
      listOf(target, event.type, true) ||
      !isPlainPath(realm, target)
    );
  }
  return defects & Defect.ClosedPath && sawClosedRoot && !isPlainPath(realm, target);
}

/** The host of the outermost shadow tree around a node, or the node. For engines of today only. */
function outermost({ win }: Realm, node: Members): Members {
  const { getRootNode } = win.Node.prototype;
  for (let root: Members; (root = getRootNode.call(node)).nodeType === 11 && root.host;)
    node = root.host;
  return node;
}

/** The polyfill's `dispatchEvent`. */
export function dispatchIfNeeded(
  realm: Realm,
  target: EventTarget,
  event: Event & Members,
): boolean {
  if (realm.settle) realm.settle();
  if (needsUs(realm, target, event)) return dispatchEvent(realm, target, event);

  // A stop is all that could leave the related target inside a tree, and that can be mended after.
  const related = realm.defects & Defect.RelatedTargetAfterStop && event.relatedTarget;
  const outer = related && attempt(() => outermost(realm, related));
  let result;
  leftAlone.push(event);
  try {
    result = realm.callEngine(target, DISPATCH, event);
  } finally {
    leftAlone.pop();
  }
  if (realm.clean) realm.clean(event);
  if (outer && event.relatedTarget !== outer && event.target) {
    keep(event, { seenTarget: event.target, related: [outer as Node], touched: [] });
    lendMembers(event);
  }
  return result as boolean;
}
