// What happens when the engine calls a listener's wrapper.
import { AT_TARGET } from '../core/dom';
import { isPonyfill } from '../core/ponyfill-realm';
import type { Delivery, Dispatch, Listener, Realm } from '../core/records';
import { hostChain } from '../core/retarget';
import { call } from '../listeners/call';
import { isPassive } from '../listeners/options';
import { findListener } from '../listeners/registry';
import { isRemoved } from '../listeners/wrappers';
import { find } from '../support/arrays';
import { findDispatch } from '../views/dispatch';
import { itemOf } from '../views/follow';
import { hasList } from '../lists/given-lists';
import { catchUp, enforceStop, isServed, makeCall } from './calls';
import { invoke } from './invoke';
import { eventBehind, meetDispatch } from './meet';
import { isCaptured, watchRoot } from './watch-listener';
import { capturesLateAt, engineStep, mayOvershoot } from './steps';

/** Optimisation: we need not even know of an event that has no list, and that the engine gets right. */
function isOfNoConcern(realm: Realm, { target, type }: Listener, event: Event): boolean {
  if (realm.views.coversFiredEvents || hasList(event)) return false;
  const isAtTarget = realm.dom.events.eventPhase(event) === AT_TARGET;
  return !(isAtTarget && capturesLateAt(realm, target) && findListener(target, type, true));
}

/** Whether the engine's order and answers stand. The ponyfill may have to lend it some all the same. */
const isPlain = ({ isLeftAlone, path, realm }: Dispatch): boolean =>
  isLeftAlone || (!path && !isPonyfill(realm));

/** Whether a node is past the end of the path, and not just in a closed tree that we never saw. */
function isPastTheEnd(dispatch: Dispatch, node: EventTarget): boolean {
  if (!mayOvershoot(dispatch)) return false;
  const { realm, event, origin } = dispatch;
  if (realm.dom.emulation?.letsOut?.(event, origin, 'listeners')) return false;
  const isOnPath = (target: EventTarget | null): boolean => !!itemOf(dispatch, target);
  return !isOnPath(node) && !hostChain(realm.dom, node).some(isOnPath);
}

/** The engine is in a later step than some calls that we owe, perhaps this listener's own. */
function takeLateTurn(
  delivery: Delivery,
  listener: Listener,
  receiver: EventTarget,
  given: Event,
): unknown {
  const { calls, realm } = delivery;
  const isInPassiveTurn = realm.listeners.knownOptions.passive && isPassive(listener);
  const step = engineStep(delivery);
  const own = find(calls, (owed) => owed.listener === listener);
  try {
    catchUp(delivery, step, isInPassiveTurn, own);
    if (own) return makeCall(delivery, own, false, given);
    const isDue = step <= delivery.stoppedIn && !isRemoved(listener);
    return isDue ? invoke(delivery.dispatch, listener, receiver, false, given) : undefined;
  } finally {
    enforceStop(delivery, isInPassiveTurn);
  }
}

const isLate = (delivery: Delivery): boolean =>
  delivery.stoppedIn !== Infinity ||
  (delivery.calls.length > 0 && delivery.calls[0]!.step <= engineStep(delivery));

export function takeOwnTurn(
  realm: Realm,
  listener: Listener,
  receiver: EventTarget,
  given: Event,
): unknown {
  const event = eventBehind(realm.dom, given, listener.target);
  if (!event) return isRemoved(listener) ? undefined : call(listener, receiver, given);
  const isNew = !findDispatch(event);
  const isIgnored = isNew && isOfNoConcern(realm, listener, event);
  const dispatch = isIgnored ? undefined : meetDispatch(realm, listener, event);
  // No sentinel has met the event, so the listener's node may have moved to another tree.
  if (isNew && listener.capture && isCaptured(realm, listener.type)) watchRoot(realm, listener);
  if (isRemoved(listener)) return undefined;
  if (!dispatch || isPlain(dispatch)) return call(listener, receiver, given);
  if (isPastTheEnd(dispatch, listener.target)) return undefined;
  const { delivery } = dispatch;
  if (delivery) {
    if (isServed(delivery, listener)) return undefined;
    if (isLate(delivery)) return takeLateTurn(delivery, listener, receiver, given);
  }
  return invoke(dispatch, listener, receiver, false, given);
}
