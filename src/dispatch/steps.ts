// Runs listeners, one step of a dispatch after another.
import { isAtTarget } from '../core/event-path';
import { isDriven } from '../hosts/happy-dom';
import { ADD, DISPATCH, PRIVATE_TYPE } from '../hosts/host';
import { create } from '../support/create';
import { undoAll, type Member } from '../support/members';
import { getPrototypeOf } from '../support/objects';
import { inRealmOf } from './carriers';
import { lendMembers } from './event-members';
import { isRemoved, listOf, removeListener, type Listener } from './listener-lists';
import { isPassiveByDefault } from './options';
import { Defect, type Realm } from './realm';
import { isCapturing, itemAt, placeTouches, type Dispatch } from './state';

/** Has the engine dispatch an event where the page cannot hear it, to one listener at most. */
export function dispatchAside(realm: Realm, event: Event, listener?: Member): void {
  const standIn = create(realm.win.document, 'createTextNode', '');
  if (listener) realm.callEngine(standIn, ADD, event.type, listener);
  realm.callEngine(standIn, DISPATCH, event);
}

function callBack({ callback, owner }: Listener, event: Event): unknown {
  // The callback's own `call` may be anything, as a remote proxy's is.
  return typeof callback === 'function'
    ? callBack.call.call(callback as Member, owner, event)
    : callback.handleEvent(event);
}

export function call(listener: Listener, event: Event): unknown {
  if (listener.options.once) removeListener(listener);
  return listener.zone
    ? listener.zone.runGuarded(callBack, null, [listener, event])
    : callBack(listener, event);
}

/** Has the engine stop the event, unseen by any spy on it. */
export function stopUnseen({ realm, event }: Dispatch): void {
  if (!isDriven(realm)) getPrototypeOf(event).stopPropagation.call(event);
  // Old WebKit does not set it.
  event.cancelBubble ||= true;
}

/** Notes a stop as having been asked for in this step. */
export function noteStop(dispatch: Dispatch, step: number): void {
  if (step < dispatch.lastStep && dispatch.event.cancelBubble) {
    dispatch.lastStep = step;
    // Old WebKit heeds `cancelBubble` only while bubbling.
    stopUnseen(dispatch);
  }
}

/** Runs a listener of the current step, or else those there that only the host can reach. */
export function invoke(dispatch: Dispatch, listener?: Listener, isOutOfTurn?: boolean): unknown {
  const { event, step } = dispatch;
  if (dispatch.stoppedImmediately || (listener && isRemoved(listener))) return undefined;
  const undos = !dispatch.hasMembers && lendMembers(event, dispatch.realm.installed);
  if (dispatch.joined) placeTouches(dispatch);
  dispatch.running = listener ? listener.options : {};
  // The engine applies its default only to a listener that it calls.
  if (isOutOfTurn && listener && !dispatch.joined && listener.options.passive === undefined) {
    dispatch.running = { passive: isPassiveByDefault(dispatch.realm, listener.owner, event.type) };
  }
  try {
    return listener
      ? call(listener, event)
      : dispatch.realm.runSkipped(itemAt(dispatch, step).node, event, isCapturing(dispatch, step));
  } finally {
    dispatch.running = undefined;
    // The engine heeds by itself a stop in a bubble step that it gave.
    if (isOutOfTurn || listener!.isCapture) noteStop(dispatch, step);
    if (undos) undoAll(undos);
  }
}

function invokeOutOfTurn(dispatch: Dispatch, listener?: Listener): void {
  const { realm } = dispatch;
  try {
    invoke(dispatch, listener, true);
  } catch (error) {
    // A host that drives has reported all that it means to.
    if (isDriven(realm)) throw error;
    // The engine reports what its own listeners throw.
    const rethrow = (): never => {
      throw error;
    };
    dispatchAside(
      realm,
      new realm.win.Event(PRIVATE_TYPE),
      listener ? inRealmOf(listener.callback, rethrow) : rethrow,
    );
  }
}

/**
 * Whether the engine may give this step late, or never. We run no other step for it: it may have
 * its reasons, as when a disabled control ignores the mouse.
 */
export function isOwed(dispatch: Dispatch, step: number): unknown {
  const item = itemAt(dispatch, step);
  const { defects } = dispatch.realm;
  if (!isCapturing(dispatch, step)) {
    return (
      (item.skipped || step > dispatch.engineEnd!) && (isAtTarget(item) || dispatch.event.bubbles)
    );
  }
  if (item.skipped) return true;
  return (
    isAtTarget(item) &&
    (defects & Defect.CaptureOrder ||
      (defects & Defect.WindowCaptureOrder && !(item.node as Node).nodeType))
  );
}

export const listAt = (dispatch: Dispatch, step: number): Listener[] | undefined =>
  listOf(itemAt(dispatch, step).node, dispatch.eventType, isCapturing(dispatch, step));

/**
 * https://dom.spec.whatwg.org/#concept-event-listener-invoke, for all that is owed up to the end of
 * step `until`. Given a listener of that step, it stops there, and returns true if its turn has come.
 */
export function catchUp(dispatch: Dispatch, until: number, caller?: Listener): boolean {
  // The engine has called all of a bubble step that it means to, unless an anchor stood in its way.
  if (
    dispatch.step < until &&
    dispatch.step !== dispatch.anchored &&
    !isCapturing(dispatch, dispatch.step)
  ) {
    dispatch.queue = undefined;
  }
  while (dispatch.step <= until) {
    const { step, queue } = dispatch;
    const listener = queue && queue[dispatch.position];
    if (listener) {
      dispatch.position++;
      if (listener === caller) return true;
      invokeOutOfTurn(dispatch, listener);
    } else if (step < until && step < dispatch.lastStep) {
      const next = ++dispatch.step;
      const owed = isOwed(dispatch, next);
      dispatch.queue =
        owed || next === (caller ? until : dispatch.anchored) ? listAt(dispatch, next) : undefined;
      // If we have only just joined, the engine has called those before the caller.
      dispatch.position =
        dispatch.queue && caller && !owed ? Math.max(dispatch.queue.indexOf(caller), 0) : 0;
      if (owed && itemAt(dispatch, 0).skipped && itemAt(dispatch, next).skipped)
        invokeOutOfTurn(dispatch);
    } else {
      break;
    }
  }
  return false;
}
