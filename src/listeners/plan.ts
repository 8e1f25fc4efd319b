// Places stand-ins for one dispatch, for the steps that the engine does not give. Most dispatches
// need none.
import { endsEarly, indexOnPath } from '../core/event-path';
import type { Callback } from '../core/host';
import { includes, remove } from '../support/arrays';
import type { Dispatch } from '../views/dispatch';
import { addTurn, arrange, removeTurn } from './arrange';
import { endDirectCalls } from './direct';
import { createListener, forgetErased } from './listeners';
import { flattenMore } from './options';
import { holdsBothKinds, isInPass, progressOf } from './progress';
import { findList, listFor } from './registry';
import {
  isCapturing,
  isDue,
  isGiven,
  itemAt,
  nearestGiven,
  stepAt,
  stepsOf,
  type Steps,
} from './steps';
import { createTurn } from './turns';
import { BUBBLE_RANK, ownRank, type Listener, type Realm, type Turn } from './types';

export interface Plan {
  readonly realm: Realm;
  readonly dispatch: Dispatch;
  readonly steps: Steps;
  readonly turns: Turn[];
}

/** A pass of the engine's, and a rank in it. */
interface Place {
  node: EventTarget;
  capture: boolean;
  rank: number;
}

const plans: (Plan | undefined)[] = [];

function placeIn({ steps }: Plan, pass: number, step: number): Place {
  if (pass < 0) return { node: steps.engineTarget, capture: false, rank: BUBBLE_RANK + step };
  const capture = isCapturing(steps, pass);
  return {
    node: itemAt(steps, pass).node,
    capture,
    rank: ownRank(capture) + step - pass,
  };
}

function isUnderWay({ dispatch }: Plan, { node, capture }: Place): boolean {
  const { type } = dispatch;
  const list = findList(node, type) || { target: node, type, mixesPhases: false };
  return isInPass(dispatch, list, capture);
}

function hasTurnFrom({ dispatch }: Plan, { node, capture, rank }: Place): boolean {
  const { absent } = progressOf(dispatch);
  const turns = findList(node, dispatch.type)?.engineOrder || [];
  return turns.some(
    (turn) => turn.capture === capture && turn.rank >= rank && !includes(absent, turn),
  );
}

/** At the end of the engine's pass before the step. If that is too late, at the start of the next. */
function placeFor(plan: Plan, step: number): Place {
  const previous = nearestGiven(plan.steps, step, -1);
  const next = nearestGiven(plan.steps, step + 1, 1);
  const before = placeIn(plan, previous, step);
  if (next < 0) return before;
  const after = placeIn(plan, next, step);
  if (previous < 0) return after;
  // In a pass that holds both kinds, the two are one.
  if (isUnderWay(plan, after)) return isUnderWay(plan, before) ? before : after;
  const canBeLatecomer = previous !== step && hasTurnFrom(plan, before);
  return isUnderWay(plan, before) && !canBeLatecomer ? after : before;
}

function addForDispatch(plan: Plan, place: Place, listener?: Listener, action?: () => void): void {
  const { realm, dispatch } = plan;
  const list = listFor(realm, place.node, dispatch.type);
  const turn = createTurn(realm, list, place.capture, place.rank, listener);
  turn.dispatch = dispatch;
  turn.action = action;
  plan.turns.push(turn);
  addTurn(turn);
}

/** Whether the listener's lasting stand-in is in the right place for this dispatch. */
function hasStandInFor(plan: Plan, { standIn }: Listener, step: number): boolean {
  if (!standIn) return false;
  const { realm, dispatch, steps } = plan;
  const { list, capture } = standIn;
  const hasBegun = isInPass(dispatch, list, capture);
  if (hasBegun && !includes(progressOf(dispatch).absent, standIn)) return true;
  // A new one is a latecomer, and only a pass that holds both kinds is sure to have a turn to call it.
  const phase = realm.host.events.eventPhase(dispatch.event);
  if (hasBegun && !holdsBothKinds(list, phase)) return false;
  const pass = step - (standIn.rank - ownRank(capture));
  const isOnPath = pass >= 0 && pass < 2 * steps.path.length;
  if (!isOnPath || !isGiven(steps, pass)) return false;
  // It cannot come before listeners that are not ours, as we cannot move those.
  return capture || !realm.listeners.strandedListeners(dispatch, list.target, false, false).length;
}

function placeListener(plan: Plan, listener: Listener, step: number): void {
  if (hasStandInFor(plan, listener, step)) return;
  endDirectCalls(listener);
  progressOf(plan.dispatch).served.push(listener);
  addForDispatch(plan, placeFor(plan, step), listener);
}

function placeStranded(plan: Plan, callback: Callback, step: number): void {
  const { realm, dispatch, steps } = plan;
  const list = listFor(realm, itemAt(steps, step).node, dispatch.type);
  const listener = createListener(list, callback, flattenMore(isCapturing(steps, step)));
  addForDispatch(plan, placeFor(plan, step), listener);
  // The list may have been made just for this.
  arrange(list);
}

function placeStep(plan: Plan, step: number): void {
  const { realm, dispatch, steps } = plan;
  const node = itemAt(steps, step).node;
  const capture = isCapturing(steps, step);
  const given = isGiven(steps, step);
  const stranded = realm.listeners.strandedListeners(dispatch, node, capture, given);
  for (const callback of stranded) {
    placeStranded(plan, callback, step);
  }
  if (given) return;
  forgetErased(node);
  for (const listener of findList(node, dispatch.type)?.listeners.slice() || []) {
    if (listener.capture === capture) placeListener(plan, listener, step);
  }
}

/** The last gate stops an engine that would go on past the path, and calls whoever came too late. */
function placeLastGate(plan: Plan): void {
  const { realm, dispatch, steps } = plan;
  const end = 2 * steps.path.length;
  const pass = nearestGiven(steps, end - 1, -1);
  const mayStop = realm.isInstalled || dispatch.hasList;
  const mustStop = pass >= 0 && mayStop && endsEarly(steps.path);
  let hasStepsLeft = false;
  for (let step = pass + 1; step < end; step++) hasStepsLeft ||= isDue(steps, step);
  if (!mustStop && !hasStepsLeft) return;
  const stop = (): void => realm.host.events.stopPropagation(dispatch.event);
  addForDispatch(plan, placeIn(plan, pass, end), undefined, mustStop ? stop : undefined);
}

export function dropPlan(dispatch: Dispatch): void {
  const plan = plans[dispatch.depth];
  if (!plan) return;
  plans[dispatch.depth] = undefined;
  plan.turns.forEach(removeTurn);
}

export function makePlan(realm: Realm, dispatch: Dispatch): Plan {
  for (const { listener, isSpent } of plans[dispatch.depth]?.turns || []) {
    if (listener && !isSpent) remove(progressOf(dispatch).served, listener);
  }
  dropPlan(dispatch);
  const steps = stepsOf(realm, dispatch);
  const plan: Plan = { realm, dispatch, steps, turns: [] };
  plans[dispatch.depth] = plan;
  const mayStrandAnywhere = realm.listeners.withholdsListeners(dispatch);
  for (let step = 0; step < 2 * steps.path.length; step++) {
    if (isDue(steps, step) && (mayStrandAnywhere || !isGiven(steps, step))) placeStep(plan, step);
  }
  placeLastGate(plan);
  return plan;
}

/** Finds a place for a listener that was added on the event's way. */
export function addToPlan(dispatch: Dispatch, listener: Listener): void {
  const plan = plans[dispatch.depth];
  const index = plan ? indexOnPath(plan.steps.path, listener.list.target) : -1;
  if (!plan || index < 0) return;
  const step = stepAt(plan.steps, index, listener.capture);
  if (isDue(plan.steps, step) && !isGiven(plan.steps, step)) placeListener(plan, listener, step);
}

/** Whether some dispatch of this type has stand-ins or gates of its own, which new listeners must fit among. */
export const hasPlannedTurns = (type: string): boolean =>
  plans.some((plan) => plan?.dispatch.type === type && plan.turns.length > 0);
