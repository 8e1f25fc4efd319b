// Joins a dispatch that began without us, as that of real input does.
import { undoAll, type Members } from '../support/members';
import { placeAnchors, placeAnchorsAnew } from './anchors';
import {
  engineRelatedTarget,
  engineValue,
  hasList,
  listOfOne,
  engineTouchTargets,
} from './engine-values';
import { listOf, type Listener } from './listener-lists';
import { Defect, type Realm } from './realm';
import { takeList } from './related-targets';
import { begin, dispatchOf, indexOf, joined, leftAloneOf, type Dispatch } from './state';

/** Whether only the order at a target that is no node is wrong, and matters here. */
const needsOrder = ({ realm, owner, eventType }: Listener): unknown =>
  realm.defects & Defect.WindowCaptureOrder &&
  !(owner as Node).nodeType &&
  listOf(owner, eventType, true) &&
  listOf(owner, eventType, false);

/** Whether the engine has shadow trees of its own, and so shows only what the current node may see. */
const hidesTrees = (realm: Realm): boolean =>
  !(realm.defects & (Defect.Retargeting | Defect.ComposedPath));

/** A dispatch for the event as the engine shows it from `node`. */
function beginFrom(realm: Realm, event: Event & Members, node: Members): Dispatch {
  // Old Chromium has no path at a target that is no node, and the load event names the document.
  const seenTarget =
    !node.nodeType && engineValue(event, 'eventPhase') === 2
      ? node
      : (hidesTrees(realm) ? engineValue(event, 'composedPath')[0] : event.__target) ||
        engineValue(event, 'target');
  const related = hasList(event)
    ? takeList(event)
    : listOfOne(event.__relatedTarget || engineRelatedTarget(event));
  return begin(realm, event, { seenTarget, related, touched: engineTouchTargets(event) }, true);
}

/** Grows the path, if the engine has let us into the closed tree that the event comes from. */
function grow(dispatch: Dispatch, { items, original }: Dispatch): void {
  const joint = items[items.length - dispatch.items.length];
  // Otherwise the tree has changed under the event, and the engine knows best.
  if (joint && joint !== items[0] && joint.node === dispatch.original.seenTarget) {
    dispatch.original = original;
    placeAnchorsAnew(dispatch, items);
  }
}

/**
 * The event's dispatch, brought up to date with what the engine shows now. `caller` is the
 * listener that the engine is calling, if it is one of ours.
 */
export function join(realm: Realm, event: Event, caller?: Listener): Dispatch | undefined {
  const alone = leftAloneOf(event);
  if (alone && !alone.isJoinable) {
    if (caller) alone.isBubbling = !caller.isCapture;
    return undefined;
  }
  let dispatch = dispatchOf(event);
  const isOurConcern = dispatch
    ? dispatch.joined && !dispatch.running
    : realm.defects & Defect.General ||
      hasList(event) ||
      (caller && needsOrder(caller) && event.eventPhase === 2);
  const node =
    isOurConcern && engineValue(event, 'eventPhase') && engineValue(event, 'currentTarget');
  if (!node) return dispatch;

  // An engine calls no listener twice and forgets no stop, unless the event was dispatched anew.
  const isNew =
    !dispatch ||
    (caller && caller.heard === dispatch.undos) ||
    (dispatch.lastStep < Infinity && !event.cancelBubble);
  if (isNew || indexOf(dispatch!, node) < 0) {
    const fresh = beginFrom(realm, event, node);
    if (!isNew && hidesTrees(realm)) {
      grow(dispatch!, fresh);
    } else if (isNew || indexOf(fresh, node) >= 0) {
      if (dispatch) undoAll(dispatch.undos);
      joined.set(event, (dispatch = fresh));
      placeAnchors(dispatch);
    }
  }
  if (caller) caller.heard = dispatch!.undos;
  return dispatch;
}
