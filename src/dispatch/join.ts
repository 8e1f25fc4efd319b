// Joins a dispatch that began without us, as that of real input does.
import { undoAll, type Members } from '../support/members';
import { placeAnchors } from './anchors';
import {
  engineRelatedTarget,
  engineValue,
  hasList,
  listOfOne,
  unveiled,
  engineTouchTargets,
} from './engine-values';
import { listOf, type Listener } from './listener-lists';
import { Defect, type Realm } from './realm';
import { takeList } from './related-targets';
import { begin, dispatchOf, indexOf, joined, type Dispatch } from './state';

/** Whether only the order at a target that is no node is wrong, and matters here. */
const needsOrder = ({ realm, owner, eventType }: Listener): unknown =>
  realm.defects & Defect.WindowCaptureOrder &&
  !(owner as Node).nodeType &&
  listOf(owner, eventType, true) &&
  listOf(owner, eventType, false);

/**
 * The event's dispatch, brought up to date with what the engine shows now. `caller` is the
 * listener that the engine is calling, if it is one of ours.
 */
export function join(
  realm: Realm,
  event: Event & Members,
  caller?: Listener,
): Dispatch | undefined {
  if (event === unveiled) return undefined;
  let dispatch = dispatchOf(event);
  const isSettled = dispatch
    ? !dispatch.joined || dispatch.running
    : !(
        realm.defects & Defect.General ||
        hasList(event) ||
        (caller && needsOrder(caller) && event.eventPhase === 2)
      );
  const node =
    !isSettled && engineValue(event, 'eventPhase') && engineValue(event, 'currentTarget');
  if (!node) return dispatch;

  // An engine calls no listener twice and forgets no stop, unless the event was dispatched anew.
  const isNew =
    !dispatch ||
    (caller && caller.heard === dispatch.undos) ||
    (dispatch.lastStep < Infinity && !event.cancelBubble);
  if (isNew || indexOf(dispatch!, node) < 0) {
    const hides = !(realm.defects & (Defect.Retargeting | Defect.ComposedPath));
    const fresh = begin(
      realm,
      event,
      {
        seenTarget:
          // Old Chromium has no path at a target that is no node, and the load event names the document.
          !node.nodeType && engineValue(event, 'eventPhase') === 2
            ? node
            : (hides ? engineValue(event, 'composedPath')[0] : event.__target) ||
              engineValue(event, 'target'),
        related: hasList(event)
          ? takeList(event)
          : listOfOne(event.__relatedTarget || engineRelatedTarget(event)),
        touched: engineTouchTargets(event),
      },
      true,
    );
    const growth = isNew ? 0 : fresh.items.length - dispatch!.items.length;
    if (
      growth > 0 &&
      hides &&
      fresh.items[growth] &&
      fresh.items[growth].node === dispatch!.original.seenTarget
    ) {
      // The engine has let us into the closed tree that the event comes from.
      dispatch!.items = fresh.items;
      dispatch!.original = fresh.original;
      dispatch!.engineEnd = 0;
      placeAnchors(dispatch!);
    } else if (
      isNew ||
      (!event.isTrusted && fresh.original.seenTarget !== dispatch!.original.seenTarget)
    ) {
      if (dispatch) undoAll(dispatch.undos);
      joined.set(event, (dispatch = fresh));
      placeAnchors(dispatch);
    }
  }
  if (caller) caller.heard = dispatch!.undos;
  return dispatch;
}
