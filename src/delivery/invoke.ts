// Calls a listener, with the event's getters answering as at that listener's target.
import { isAtTarget } from '../core/event-path';
import { AT_TARGET, BUBBLING_PHASE, CAPTURING_PHASE } from '../core/dom';
import { isPonyfill } from '../core/ponyfill-realm';
import type { Dispatch, Invocation, Listener } from '../core/records';
import { call } from '../listeners/call';
import { itemOf } from '../views/follow';
import { hasMembers, lendOwnMembers } from '../views/members';

function invocationOf(
  dispatch: Dispatch,
  { target, capture }: Listener,
  isElsewhere: boolean,
): Invocation | undefined {
  const item = (isElsewhere || dispatch.overrules !== 'nothing') && itemOf(dispatch, target);
  if (!item) return undefined;
  const phaseOnTheWay = capture ? CAPTURING_PHASE : BUBBLING_PHASE;
  const eventPhase = isAtTarget(item) ? AT_TARGET : phaseOnTheWay;
  return { item, eventPhase, isElsewhere, stillHolds: undefined };
}

/** The microtasks of a listener run before the engine moves on, and must see what it saw. */
function outlast({ realm, event }: Dispatch, invocation: Invocation): Invocation {
  const { events } = realm.dom;
  const node = events.currentTarget(event);
  const phase = events.eventPhase(event);
  invocation.stillHolds = () =>
    events.currentTarget(event) === node && events.eventPhase(event) === phase;
  return invocation;
}

/** `isElsewhere` says that the engine is not at the listener's target. `given` is the event, or its proxy. */
export function invoke(
  dispatch: Dispatch,
  listener: Listener,
  receiver: EventTarget,
  isElsewhere: boolean,
  given: Event,
): unknown {
  const { realm, event, isFired } = dispatch;
  const invocation = invocationOf(dispatch, listener, isElsewhere);
  const isLentAlready = (!isPonyfill(realm) && !isFired) || hasMembers(realm, event);
  const needsLoan = !isLentAlready && (!!invocation || realm.views.coversFiredEvents);
  const takeBack = needsLoan && lendOwnMembers(realm, event);
  dispatch.invocation = invocation;
  try {
    // A copy may have been made before we could correct the event.
    const isStale = given !== event && given.eventPhase !== event.eventPhase;
    return call(listener, receiver, isStale ? event : given);
  } finally {
    const lingers = invocation && isElsewhere && isFired;
    dispatch.invocation = lingers ? outlast(dispatch, invocation) : undefined;
    // Old WebKit heeds `cancelBubble` only while bubbling.
    if (realm.views.keepsStops && event.cancelBubble) realm.dom.events.stopPropagation(event);
    if (takeBack) takeBack();
    realm.dom.emulation?.afterCall?.(listener, event);
  }
}
