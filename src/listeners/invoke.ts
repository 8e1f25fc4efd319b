// https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke, for one listener.
import { endsEarly, isAtTarget } from '../core/event-path';
import { AT_TARGET, BUBBLING_PHASE, CAPTURING_PHASE } from '../core/host';
import { hostChain } from '../core/retarget';
import { includes } from '../support/arrays';
import { lookDeeper, type Dispatch, type Item, type Standing } from '../views/dispatch';
import { itemOf } from '../views/follow';
import { hasMembers, lendOwnMembers } from '../views/members';
import { ignoreCancelling } from './cancelling';
import { endDirectCalls } from './direct';
import { isRemoved, removeListener } from './listeners';
import type { Progress } from './progress';
import { isOwnTurn } from './turns';
import type { Listener, Turn } from './types';

/** https://webidl.spec.whatwg.org/#call-a-user-objects-operation */
function callBack({ callback }: Listener, receiver: EventTarget, event: Event): unknown {
  // The callback's own `call` may be anything, as a remote proxy's is.
  if (typeof callback === 'function')
    return Function.prototype.call.call(callback, receiver, event);
  // The engines that leave this to us pass over an object that lacks the method.
  const { handleEvent } = callback;
  return typeof handleEvent === 'function' ? handleEvent.call(callback, event) : undefined;
}

/** Calls a listener in the engine's own view of the event. */
export function call(listener: Listener, receiver: EventTarget, event: Event): unknown {
  const { realm, zone, isDirect } = listener;
  if (listener.once) {
    // The engine is about to call it, and removes it by itself.
    listener.isDirect = false;
    removeListener(listener);
  }
  if (isDirect) return undefined;
  const isPassiveByUs = !!listener.passive && !realm.listeners.knownOptions.passive;
  return zone || isPassiveByUs
    ? callInSetting(listener, receiver, event, isPassiveByUs)
    : callBack(listener, receiver, event);
}

/** Supplies what the engine will not: the listener's zone, or its being passive. */
function callInSetting(
  listener: Listener,
  receiver: EventTarget,
  event: Event,
  isPassive: boolean,
): unknown {
  const { realm, zone } = listener;
  const undo = isPassive && ignoreCancelling(event);
  try {
    return zone && zone !== realm.zones?.current
      ? zone.runGuarded(() => callBack(listener, receiver, event))
      : callBack(listener, receiver, event);
  } finally {
    if (undo) undo();
  }
}

function findItem(dispatch: Dispatch, node: EventTarget): Item | undefined {
  if (!dispatch.path) return undefined;
  const item = itemOf(dispatch, node);
  if (item || !dispatch.isFired) return item;
  lookDeeper(dispatch);
  return itemOf(dispatch, node);
}

/** Whether a node is past the end of the path, and not just in a closed tree that we never saw. */
function isPastTheEnd(dispatch: Dispatch, node: EventTarget): boolean {
  if (dispatch.overrules !== 'all' || !endsEarly(dispatch.path!)) return false;
  return !hostChain(dispatch.realm.host, node).some((host) => !!itemOf(dispatch, host));
}

/** A listener may have several turns in one dispatch. The first that is due gets the call. */
function claim({ dispatch, served }: Progress, turn: Turn, listener: Listener): boolean {
  if (turn.dispatch) {
    const isFree = turn.dispatch === dispatch && !turn.isSpent;
    turn.isSpent ||= isFree;
    return isFree;
  }
  if (includes(served, listener)) return false;
  const rule = turn.realm.listeners.standIns;
  if (turn === listener.standIn && !rule!.isDue(dispatch, listener)) return false;
  if (listener.standIn) served.push(listener);
  return true;
}

function standingFor(turn: Turn, listener: Listener, item: Item | undefined): Standing | undefined {
  const isStandIn = !isOwnTurn(turn);
  if (!item && !isStandIn) return undefined;
  const phaseOnTheWay = listener.capture ? CAPTURING_PHASE : BUBBLING_PHASE;
  const eventPhase = !item || isAtTarget(item) ? AT_TARGET : phaseOnTheWay;
  return { node: listener.list.target, eventPhase, item, isStandIn, stillHolds: undefined };
}

/** The microtasks of a stand-in's listener run before the engine moves on, and see what it saw. */
function outlast({ dispatch, phase }: Progress, turn: Turn, standing: Standing): Standing {
  const { events } = dispatch.realm.host;
  standing.stillHolds = () =>
    events.currentTarget(dispatch.event) === turn.list.target &&
    events.eventPhase(dispatch.event) === phase;
  return standing;
}

/** Calls the turn's listener if the event is for it, with the getters answering as at its target. */
export function invoke(progress: Progress, turn: Turn, receiver: EventTarget): unknown {
  const { dispatch } = progress;
  const { event } = dispatch;
  const listener = turn.listener!;
  const { realm, list } = listener;
  if (isRemoved(listener)) return undefined;
  const item = findItem(dispatch, list.target);
  if ((!item && isPastTheEnd(dispatch, list.target)) || !claim(progress, turn, listener)) {
    endDirectCalls(listener);
    return undefined;
  }

  const standing = standingFor(turn, listener, item);
  const outer = dispatch.standing;
  const isLentAlready = (realm.isInstalled && !dispatch.isFired) || hasMembers(realm, event);
  const needsLoan = !isLentAlready && (!!standing || realm.views.coversFiredEvents);
  const takeBack = needsLoan && lendOwnMembers(realm, event);
  dispatch.standing = standing;
  try {
    return call(listener, standing?.isStandIn ? list.target : receiver, event);
  } finally {
    const lingers = standing?.isStandIn && dispatch.isFired;
    dispatch.standing = lingers ? outlast(progress, turn, standing) : outer;
    if (takeBack) takeBack();
  }
}
