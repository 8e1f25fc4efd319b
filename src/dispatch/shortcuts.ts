// Optimisations: most events need no dispatch of ours, and get none.
import type { Maybe } from '../core/tree';
import { sawClosedRoot } from '../hosts/dom-tree';
import { DISPATCH } from '../hosts/host';
import type { Members } from '../support/members';
import { attempt } from '../support/objects';
import { dispatchEvent } from './dispatch-event';
import { hasList, unveil } from './engine-values';
import { lendMembers } from './event-members';
import { listOf } from './listener-lists';
import { Defect, type Realm } from './realm';
import { dispatchOf, keep, rests } from './state';

/** Whether the way from the target to the document meets no root and no slot. */
function isPlainPath(realm: Realm, node: EventTarget): unknown {
  const { engineParent } = realm;
  for (let parent: Maybe<EventTarget>; (parent = realm.parentOf(node)); node = parent) {
    if (engineParent && (realm.slotOf(node, parent) || engineParent(node) !== parent)) return false;
  }
  return realm.windowOf(node);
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
  const { defects } = realm;
  const related = event.relatedTarget;
  if (realm.settle) realm.settle();
  if (
    hasList(event) ||
    rests.get(event) ||
    (defects & Defect.ClosedPath && sawClosedRoot) ||
    (defects & Defect.TouchTarget && event.changedTouches) ||
    (defects & Defect.WindowCaptureOrder && target === realm.win) ||
    (defects & Defect.OfDispatch &&
      (related ||
        defects & Defect.ComposedPath ||
        dispatchOf(event) ||
        listOf(target, event.type, true) ||
        !isPlainPath(realm, target)))
  ) {
    return dispatchEvent(realm, target, event);
  }

  const outer =
    defects & Defect.RelatedTargetAfterStop && related && attempt(() => outermost(realm, related));
  let result;
  unveil(event);
  try {
    result = realm.callEngine(target, DISPATCH, event);
  } finally {
    unveil();
  }
  if (realm.clean) realm.clean(event);
  if (outer && event.relatedTarget !== outer && event.target) {
    keep(event, { seenTarget: event.target, related: [outer as Node], touched: [] });
    lendMembers(event);
  }
  return result as boolean;
}
