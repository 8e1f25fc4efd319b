// Makes the calls that we owe, in order, and only as far as the event gets.
import { isPonyfill } from '../core/ponyfill-realm';
import type { Call, Delivery, Listener } from '../core/records';
import { isPassive } from '../listeners/options';
import { isRemoved } from '../listeners/wrappers';
import { find, remove } from '../support/arrays';
import { firstOwnerOf } from '../support/objects';
import { createPatcher } from '../support/patches';
import { showCurrentEvent } from './current-event';
import { canShareFallback, fallBack } from './fallback';
import { invoke } from './invoke';
import { engineStep, isCapturing, isVisited, nearestGiven, NO_STEP } from './steps';

/** No engine tells of an immediate stop, so we listen for it where the fallback must know. */
function watchImmediateStop(delivery: Delivery): () => void {
  const { realm, event } = delivery;
  const patcher = createPatcher('instances');
  const name = 'stopImmediatePropagation';
  const watch = (original: () => void) =>
    function (this: Event) {
      if (this === event) delivery.stoppedIn = NO_STEP;
      original.call(this);
      // The ponyfill cannot lend this event the method that would set `cancelBubble` too.
      if (realm.views.keepsStops) realm.dom.events.stopPropagation(this);
    };
  patcher.method(event, name, watch);
  // A listener may call the prototype's method.
  if (!isPonyfill(realm)) patcher.method(firstOwnerOf(event, name)!, name, watch);
  return patcher.undo;
}

/** Optimisation: a mark on the listener, where a list of them would have to be searched. */
export function markServed({ dispatch: { depth, id } }: Delivery, listener: Listener): void {
  listener.servedIn ||= [];
  listener.servedIn[depth] = id;
}

export const isServed = ({ dispatch: { depth, id } }: Delivery, { servedIn }: Listener): boolean =>
  !!servedIn && servedIn[depth] === id;

const hasNewStop = ({ stoppedIn, event }: Delivery): boolean =>
  stoppedIn === Infinity && event.cancelBubble;

/** Makes a call in the turn that the engine is giving now. */
export function makeCall(
  delivery: Delivery,
  call: Call,
  isElsewhere: boolean,
  given: Event,
): unknown {
  const { listener, step } = call;
  const { calls } = delivery;
  remove(calls, call);
  markServed(delivery, listener);
  if (hasNewStop(delivery)) delivery.stoppedIn = Math.max(engineStep(delivery), delivery.lastStep);
  if (step > delivery.stoppedIn || isRemoved(listener)) return undefined;

  const next = calls.length > 0 && calls[0]!;
  const isFallbackNear = next && next.step === step && !(call.hasStandIn && next.hasStandIn);
  const unwatch = isFallbackNear && watchImmediateStop(delivery);
  // Optimisation: in a stand-in, only an engine that hides `window.event` can have it wrong.
  const mayShowWrongly = !call.hasStandIn || delivery.realm.delivery.hidesCurrentEvent;
  const endShowing = mayShowWrongly ? showCurrentEvent(delivery, listener) : undefined;
  delivery.lastStep = step;
  delivery.isInCall = true;
  try {
    return invoke(delivery.dispatch, listener, listener.target, isElsewhere, given);
  } finally {
    delivery.isInCall = false;
    if (unwatch) unwatch();
    endShowing?.();
    if (hasNewStop(delivery)) delivery.stoppedIn = step;
  }
}

/** Whether the engine will call the listener's wrapper, though too late. */
export const hasOwnTurn = (delivery: Delivery, { listener, step }: Call): boolean =>
  !!listener.wrapper && isCapturing(delivery, step) && isVisited(delivery, step);

/** A listener waits for its own turn rather than see a wrong event, or be unable to cancel it. */
function mustWait(delivery: Delivery, call: Call, isInPassiveTurn: boolean): boolean {
  const { event, realm } = delivery;
  const { listener } = call;
  const isElsewhere = realm.dom.events.currentTarget(event) !== listener.target;
  const isWorse =
    (isInPassiveTurn && event.cancelable && !isPassive(listener)) ||
    (isElsewhere && realm.delivery.hasFixedGetters) ||
    event.type !== listener.type;
  return isWorse && hasOwnTurn(delivery, call);
}

/** Has the fallback make the calls of earlier steps than `step`, and those that precede `own`. */
export function catchUp(
  delivery: Delivery,
  step: number,
  isInPassiveTurn: boolean,
  own?: Call,
): void {
  const { calls, event, realm } = delivery;
  // The calls are in order, so a search comes to `own` before any later one.
  const isOverdue = (call: Call): boolean => (own ? call !== own : call.step < step);
  const isNext = (call: Call): boolean =>
    !isOverdue(call) || !mustWait(delivery, call, isInPassiveTurn);

  // Each may add more.
  function nextOverdue(): Call | undefined {
    const call = find(calls, isNext);
    return call && isOverdue(call) ? call : undefined;
  }

  /** Optimisation: one private event serves until a listener throws, or needs another. */
  function callFrom(first: Call): void {
    let call: Call | undefined = first;
    do {
      const isElsewhere = realm.dom.events.currentTarget(event) !== call.listener.target;
      call.hasStandIn = false;
      makeCall(delivery, call, isElsewhere, event);
      call = nextOverdue();
    } while (call && canShareFallback(first.listener, call.listener));
  }

  for (let call = nextOverdue(); call; call = nextOverdue()) {
    const first = call;
    fallBack(first.listener, event, () => callFrom(first));
    // The engine calls nothing for a frame that is gone.
    remove(calls, first);
  }
}

/** For our last turn in the engine's step: makes the calls that must come before its next. */
export function endStep(delivery: Delivery, isInPassiveTurn: boolean): void {
  if (!delivery.calls.length) return;
  const next = nearestGiven(delivery, engineStep(delivery) + 1, 1);
  const end = next === NO_STEP ? Infinity : next;
  if (delivery.calls[0]!.step < end) catchUp(delivery, end, isInPassiveTurn);
}

/** The engine takes a late call for part of its own step, and would go on with that after a stop. */
export function enforceStop(delivery: Delivery, isInPassiveTurn: boolean): void {
  const { stoppedIn, calls, realm, event } = delivery;
  if (stoppedIn === Infinity || stoppedIn >= engineStep(delivery)) return;
  catchUp(delivery, stoppedIn + 1, isInPassiveTurn);
  const isWaitedFor = calls.length > 0 && calls[0]!.step <= delivery.stoppedIn;
  // The ponyfill has no say over the page's listeners.
  if (!isPonyfill(realm) && !isWaitedFor) realm.dom.events.stopImmediatePropagation(event);
}
