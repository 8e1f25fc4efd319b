// Gives each call that we owe a turn: a native listener at the end of the engine's step before it.
import { legacyTypeOf } from '../core/legacy-types';
import { isPonyfill } from '../core/ponyfill-realm';
import type { Call, Delivery, Dispatch, Turn } from '../core/records';
import { blocksScrolling, engineOptions, isPassive } from '../listeners/options';
import { findListener } from '../listeners/registry';
import { inFrameOf } from '../listeners/wrappers';
import { includes, remove } from '../support/arrays';
import { lookDeeper } from '../views/dispatch';
import { itemOf } from '../views/follow';
import { catchUp, endStep, hasOwnTurn, makeCall } from './calls';
import { eventBehind } from './meet';
import {
  NO_STEP,
  engineStep,
  isCapturing,
  isDue,
  isGiven,
  nearestGiven,
  nodeAt,
  stepOf,
} from './steps';

/** The last of our turns that are still to come at a node. */
export function lastTurnIn(
  { turns }: Delivery,
  node: EventTarget,
  capture: boolean,
): Turn | undefined {
  for (let index = turns.length - 1; index >= 0; index--) {
    if (turns[index]!.node === node && turns[index]!.capture === capture) return turns[index];
  }
  return undefined;
}

const detach = ({ realm }: Delivery, { node, type, callback, capture }: Turn): void =>
  realm.dom.own.removeEventListener(node, type, callback, capture);

export function removeTurns(delivery: Delivery): void {
  while (delivery.turns.length) detach(delivery, delivery.turns.pop()!);
}

function standIn(delivery: Delivery, turn: Turn, call: Call): unknown {
  if (delivery.calls[0] !== call) catchUp(delivery, call.step, turn.isPassive, call);
  return makeCall(delivery, call, true, delivery.event);
}

function takeTurn(delivery: Delivery, turn: Turn): unknown {
  const { node, capture, call } = turn;
  const { calls, realm, event, dispatch } = delivery;
  remove(delivery.turns, turn);
  if (!isPonyfill(realm)) realm.dom.emulation?.clean?.(event);
  dispatch.capturingAt = capture ? node : null;
  if (!call && dispatch.isFired && !itemOf(dispatch, node)) lookDeeper(dispatch);
  try {
    return call && includes(calls, call) ? standIn(delivery, turn, call) : undefined;
  } finally {
    if (!lastTurnIn(delivery, node, capture)) endStep(delivery, turn.isPassive);
    detach(delivery, turn);
  }
}

/** Left undefined, it is decided as for the listener itself: by the engine, or by a library. */
function passiveOption({ event, type }: Dispatch, call: Call | undefined): boolean | undefined {
  const isDefaultSafe = !blocksScrolling(type) || (!!call && isPassive(call.listener));
  return call?.listener.passive ?? (isDefaultSafe ? undefined : !call && !event.cancelable);
}

function addTurn(delivery: Delivery, node: EventTarget, capture: boolean, call?: Call): void {
  const { realm, event } = delivery;
  const type = call ? call.listener.type : delivery.dispatch.type;
  const passive = passiveOption(delivery.dispatch, call);
  const callback = (given: Event): unknown =>
    given === event || eventBehind(realm.dom, given, node) === event
      ? takeTurn(delivery, turn)
      : null;
  const turn: Turn = {
    node,
    type,
    capture,
    isPassive:
      realm.listeners.knownOptions.passive && (call ? isPassive(call.listener) : !!passive),
    call,
    callback: call ? inFrameOf(call.listener, callback) : callback,
  };
  delivery.turns.push(turn);
  const options = engineOptions(realm, { capture, passive });
  realm.dom.own.addEventListener(node, type, turn.callback, options);
}

/** Returns whether it could. */
function addTurnIn(delivery: Delivery, step: number, call?: Call): boolean {
  const { type, isFired } = delivery.dispatch;
  const node = nodeAt(delivery, step);
  const capture = isCapturing(delivery, step);
  const legacyType = isFired && legacyTypeOf(call ? call.listener.type : type);
  const wouldSilence = !!legacyType && !!findListener(node, legacyType, capture);
  if (!wouldSilence) addTurn(delivery, node, capture, call);
  return !wouldSilence;
}

/** In the step before. If the engine has begun that, in the step after, to be safe. */
function addStandIn(delivery: Delivery, call: Call, now: number): void {
  const mayWait = hasOwnTurn(delivery, call);
  if (mayWait && delivery.realm.delivery.hasFixedGetters) return;
  const before = nearestGiven(delivery, call.step, -1);
  if (before > now) {
    call.hasStandIn = addTurnIn(delivery, before, call);
    return;
  }
  const after = nearestGiven(delivery, call.step, 1);
  if (after <= now || (mayWait && nodeAt(delivery, after) === call.listener.target)) return;
  addTurnIn(delivery, after, call);
}

function precedesMissingStep(delivery: Delivery, step: number): boolean {
  const end = 2 * delivery.path.length;
  let next = step + 1;
  while (next < end && !isDue(delivery, next)) next++;
  return next < end && !isGiven(delivery, next);
}

/**
 * A listener may add another when it is too late for a stand-in. The fallback then needs a last turn
 * in that step, in which the event can be cancelled.
 */
function needsSentinel(delivery: Delivery, step: number, hasLateCalls: boolean): boolean {
  const { type, event } = delivery.dispatch;
  if (!hasLateCalls && !precedesMissingStep(delivery, step)) return false;
  const node = nodeAt(delivery, step);
  const capture = isCapturing(delivery, step);
  const lastTurn = lastTurnIn(delivery, node, capture);
  if (lastTurn) return lastTurn.isPassive && event.cancelable;
  return hasLateCalls || !!findListener(node, type, capture);
}

/** An engine may call no listener of a control that is disabled by the time that it gets there. */
const mayBeSkipped = (node: EventTarget): boolean => 'disabled' in node;

/** A call that has no own turn would be lost with its stand-in, so a later step gets a sentinel too. */
function backUp(delivery: Delivery, { node, capture, call }: Turn): void {
  if (!call || !mayBeSkipped(node) || hasOwnTurn(delivery, call)) return;
  let step = stepOf(delivery, node, capture);
  do step = nearestGiven(delivery, step + 1, 1);
  while (step !== NO_STEP && mayBeSkipped(nodeAt(delivery, step)));
  // If the path ends in a shadow tree, the engine goes on to the host.
  const later = step === NO_STEP ? delivery.above : nodeAt(delivery, step);
  const isCapture = step !== NO_STEP && isCapturing(delivery, step);
  if (later && !lastTurnIn(delivery, later, isCapture)) addTurn(delivery, later, isCapture);
}

/** Of an event that the engine fires, we see what is in a closed tree only from inside. */
function watchClosedRoot(delivery: Delivery): void {
  const { dom } = delivery.realm;
  const { isFired, origin } = delivery.dispatch;
  const root = isFired && !dom.emulation && dom.shadowRootOf(origin);
  if (root && dom.isClosed(root)) addTurn(delivery, root, true);
}

/**
 * An engine searches its list for each listener that is added. So past this number at one node, the fallback
 * makes the calls of a script's dispatch, between which no microtasks would run anyway.
 */
const MANY_CALLS = 100;

/** By the step that would have the stand-in, so that no passive one follows and has to make those calls. */
function isCallTooMany(delivery: Delivery, index: number): boolean {
  const { calls, dispatch } = delivery;
  if (index < MANY_CALLS || dispatch.isFired) return false;
  return calls[index - MANY_CALLS]!.step >= nearestGiven(delivery, calls[index]!.step, -1);
}

/** Places the stale turns anew, behind what the page has added, but for those in the engine's step. */
export function placeTurns(delivery: Delivery, isStale?: (turn: Turn) => boolean): void {
  const { realm, event, turns, calls, path } = delivery;
  const now = engineStep(delivery);
  const node = realm.dom.events.currentTarget(event);
  for (const turn of isStale ? turns.filter(isStale) : turns.slice()) {
    if (turn.node === node && turn.capture === isCapturing(delivery, now)) continue;
    remove(turns, turn);
    detach(delivery, turn);
    if (!turn.call) continue;
    turn.call.hasStandIn = false;
    turn.call.needsPlacing = true;
  }
  for (let index = 0; index < calls.length; index++) {
    const call = calls[index]!;
    if (call.needsPlacing && !isCallTooMany(delivery, index)) addStandIn(delivery, call, now);
    call.needsPlacing = false;
  }

  const first = calls.length > 0 && calls[0]!;
  const lateStep = first && !first.hasStandIn ? nearestGiven(delivery, first.step, 1) : NO_STEP;
  for (let step = now + 1; step < 2 * path.length; step++) {
    const isNeeded = isGiven(delivery, step) && needsSentinel(delivery, step, step === lateStep);
    if (isNeeded) addTurnIn(delivery, step);
  }
  if (realm.dom.emulation) for (const turn of turns.slice()) backUp(delivery, turn);
  watchClosedRoot(delivery);
}
