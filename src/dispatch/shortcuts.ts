// Optimisations: most events need no dispatch of ours, and get none.
import type { Maybe } from '../core/tree';
import { sawClosedRoot } from '../hosts/dom-tree';
import { DISPATCH } from '../hosts/host';
import type { Members } from '../support/members';
import { attempt } from '../support/objects';
import { dispatchEvent } from './dispatch-event';
import { hasList, listOfOne } from './engine-values';
import { lendMembers } from './event-members';
import { listOf } from './listener-lists';
import { Defect, type Realm } from './realm';
import { dispatchOf, keep, leftAlone, rests, type LeftAlone } from './state';

/**
 * The node as the window sees it, if its way there is plain: no tree that is closed or emulated, and
 * no slot that could matter. Given an event, it must leave each tree, and pass no capture listener
 * at a target.
 */
function plainOuter(realm: Realm, node: EventTarget, event?: Event): Maybe<EventTarget> {
  const { engineParent } = realm;
  const type = event && event.type;
  const composed = !event || event.composed;
  let outer = node;
  for (let next: Maybe<EventTarget>; ; node = next) {
    if (event && node === outer && listOf(node, type!, true)) return false;
    if ((next = realm.parentOf(node))) {
      if ((engineParent || sawClosedRoot) && realm.slotOf(node, next)) return false;
      if (engineParent && engineParent(node) !== next) return false;
    } else if ((next = realm.hostOf(node))) {
      if (engineParent || !composed || realm.isClosed(node)) return false;
      outer = next;
    } else {
      return attempt(() => realm.windowOf(node)) === realm.win && outer;
    }
  }
}

/** The host of the outermost shadow tree around a node, or the node. For engines of today only. */
function outermost({ win }: Realm, node: Members): EventTarget {
  const { getRootNode } = win.Node.prototype;
  for (let root: Members; (root = getRootNode.call(node)).nodeType === 11 && root.host;)
    node = root.host;
  return node as Node;
}

/** Whether the engine could get this event wrong on any path. */
function needsUs(realm: Realm, target: EventTarget, event: Event & Members): unknown {
  const { defects } = realm;
  return (
    hasList(event) ||
    rests.get(event) ||
    defects & Defect.ComposedPath ||
    (defects & Defect.TouchTarget && event.changedTouches) ||
    (defects & Defect.WheelRelatedTarget && event.deltaMode >= 0 && event.relatedTarget) ||
    (defects & Defect.WindowTarget && target === realm.win && event.relatedTarget) ||
    (defects & Defect.WindowCaptureOrder &&
      target === realm.win &&
      listOf(target, event.type, true) &&
      // An event that can take no members would show our stand-in as its target.
      Object.isExtensible(event))
  );
}

/** What we must remember of a dispatch that the engine will get right, or false if it may not. */
function leaveAlone(realm: Realm, target: EventTarget, event: Event & Members): LeftAlone | false {
  const { defects } = realm;
  const related =
    defects & (Defect.OfDispatch | Defect.RelatedTargetAfterStop) &&
    'view' in event &&
    event.relatedTarget;
  let outerTarget, outerRelated;
  if (defects & Defect.OfDispatch) {
    if (related && defects & (Defect.RelatedTarget | Defect.Retargeting)) return false;
    outerTarget = !dispatchOf(event) && plainOuter(realm, target, event);
    outerRelated = related && plainOuter(realm, related);
    // A related target under the same outermost host may end the path.
    if (!outerTarget || (related && (outerRelated || outerTarget) === outerTarget)) return false;
  } else {
    if (defects & Defect.ClosedPath && sawClosedRoot && !plainOuter(realm, target)) return false;
    outerRelated = related && attempt(() => outermost(realm, related));
  }
  return { event, outerTarget, outerRelated, isJoinable: false, isBubbling: false };
}

/** The polyfill's `dispatchEvent`. */
export function dispatchIfNeeded(
  realm: Realm,
  target: EventTarget,
  event: Event & Members,
): boolean {
  if (realm.settle) realm.settle();
  const alone = !needsUs(realm, target, event) && leaveAlone(realm, target, event);
  if (!alone) return dispatchEvent(realm, target, event);

  let result;
  leftAlone.push(alone);
  try {
    result = realm.callEngine(target, DISPATCH, event);
  } finally {
    leftAlone.pop();
  }
  if (realm.clean) realm.clean(event);
  // A stop or a change of the tree may have left either target wrong, which can be mended now.
  const { outerTarget, outerRelated } = alone;
  const isWrong =
    (outerRelated && event.relatedTarget !== outerRelated) ||
    (outerTarget && event.target !== outerTarget);
  const seenTarget = isWrong && (outerTarget || event.target);
  if (seenTarget) {
    keep(event, { seenTarget, related: listOfOne(outerRelated), touched: [] });
    lendMembers(event);
  }
  return result as boolean;
}
