// Keeps the engine's lists in order. An engine can only append, so a turn that must come later is
// removed and added again.
import { isNode } from '../core/host';
import { find, haveSameItems, includes, remove } from '../support/arrays';
import { dispatchesUnderWay } from '../views/dispatch';
import { isBusy, noteArrival } from './progress';
import { rankedOrder, rankSpan } from './ranks';
import { dropList, findList } from './registry';
import { hidesLegacyType, watch } from './sentinels';
import { attach, createTurn, detach, isOwnTurn } from './turns';
import { BUBBLE_RANK, type ListenerList, type Turn } from './types';

/** Optimisation: so many moves wait for the end of the task, which may call for them again and again. */
const MANY_MOVES = 32;

const isHandler = (turn: Turn): boolean => !!turn.handler;

/** Keeps a turn in the place of the target's `on…` handler, for as long as it has one. */
function trackHandler(list: ListenerList): void {
  const { realm, target, handlerName } = list;
  if (!list.mixesPhases || !realm.isInstalled) return;
  const handler = realm.host.handlerOf(target, handlerName);
  const known = find(list.turns, isHandler);
  if (known && !handler) {
    remove(list.turns, known);
    remove(list.engineOrder, known);
  } else if (handler && !known) {
    // It was set since we last looked, and so stands after all of ours.
    const turn = createTurn(realm, list, false, BUBBLE_RANK);
    turn.handler = handler;
    list.turns.push(turn);
    list.engineOrder.push(turn);
  }
}

/** The turns to append, if as many as can stay where they are. */
function turnsToAppend(actual: Turn[], wanted: Turn[]): Turn[] {
  let staying = 0;
  for (const turn of actual) if (turn === wanted[staying]) staying++;
  return wanted.slice(staying);
}

/** Brings `actual`, which is all or part of the engine's list, into the order of `wanted`. */
function reorder(list: ListenerList, actual: Turn[], wanted: Turn[]): void {
  const appended = turnsToAppend(actual, wanted);
  let staying = 0;
  for (const turn of actual) {
    if (turn === wanted[staying]) {
      staying++;
    } else {
      detach(turn);
      remove(list.engineOrder, turn);
    }
  }
  for (const turn of appended) {
    attach(turn);
    list.engineOrder.push(turn);
  }
}

const ofKind = (turns: Turn[], capture: boolean): Turn[] =>
  turns.filter((turn) => turn.capture === capture);

/** Orders what is not in use. An engine that is going through a list skips what is added again. */
function tryToOrder(list: ListenerList, wanted: Turn[]): boolean {
  const idleKinds = [true, false].filter((capture) => !isBusy(list, capture));
  if (list.mixesPhases && idleKinds.length === 2) {
    reorder(list, list.engineOrder.slice(), wanted);
  } else {
    for (const capture of idleKinds) {
      reorder(list, ofKind(list.engineOrder, capture), ofKind(wanted, capture));
    }
  }
  return idleKinds.length === 2;
}

/** A handler is not wrapped, so if one comes first, we would not know that the engine is in the list. */
function mayBeBusyUnseen({ realm: { host }, target, type, engineOrder }: ListenerList): boolean {
  const hasFollowers = engineOrder.some((turn) => turn.listener && !turn.capture);
  if (!engineOrder[0]?.handler || !hasFollowers) return false;
  if (dispatchesUnderWay().some((dispatch) => dispatch.type === type)) return false;
  // There is no `window.event` in shadow trees.
  return !!host.window.event || host.outermost(target) !== target;
}

interface Waiting {
  list: ListenerList;
  release: (() => void) | undefined;
}

const waiting: Waiting[] = [];

/** The first node that any event for this target passes. */
function topOf({ realm: { host }, target }: ListenerList): EventTarget {
  let top = target;
  while (isNode(target) && host.parentOf(top)) top = host.parentOf(top)!;
  return top;
}

/** Orders the list before the next event of its type, or else in a later task. */
function orderLater(list: ListenerList): void {
  if (waiting.some((other) => other.list === list)) return;
  const { realm, target, type } = list;
  const top = list.mixesPhases && !hidesLegacyType(type) ? topOf(list) : target;
  waiting.push({ list, release: top === target ? undefined : watch(realm, top, type) });
  realm.later(orderAllWaiting);
}

function orderNow(list: ListenerList, wanted: Turn[]): void {
  const isInOrder = haveSameItems(list.engineOrder, wanted) || tryToOrder(list, wanted);
  // While the engine is in the list, a rank may have to be ended that is no longer wanted.
  const span = rankSpan(list);
  if (isInOrder || span === 'always' || list.spansRanks === 'never') list.spansRanks = span;
  if (!isInOrder) orderLater(list);
  else if (!list.listeners.length && list.engineOrder.every(isHandler)) dropList(list);
}

/** With no type, orders them all. */
export function orderWaiting(type?: string): void {
  if (!waiting.length) return;
  for (const entry of waiting.slice()) {
    const { list, release } = entry;
    if (type !== undefined && list.type !== type) continue;
    remove(waiting, entry);
    trackHandler(list);
    orderNow(list, rankedOrder(list));
    release?.();
  }
}

const orderAllWaiting = (): void => orderWaiting();

function shouldWait(list: ListenerList, wanted: Turn[]): boolean {
  const moves = turnsToAppend(list.engineOrder, wanted).length;
  const isUrgent = list.turns.some((turn) => !!turn.dispatch);
  return !isUrgent && (moves > MANY_MOVES || (moves > 0 && mayBeBusyUnseen(list)));
}

/** Brings the engine's list into order, now or as soon as that is safe. */
export function arrange(list: ListenerList): void {
  const wanted = rankedOrder(list);
  const mustMove = list.mixesPhases && !haveSameItems(list.engineOrder, wanted);
  if (mustMove) list.realm.listeners.onSort?.(list);
  if (mustMove && shouldWait(list, wanted)) {
    list.spansRanks = rankSpan(list);
    orderLater(list);
  } else {
    orderNow(list, wanted);
  }
}

export function addTurn(turn: Turn): void {
  const { list } = turn;
  trackHandler(list);
  // If the engine refuses the listener's options, it throws here.
  attach(turn);
  list.turns.push(turn);
  list.engineOrder.push(turn);
  noteArrival(turn);
  // Optimisation: a list of one rank is in order already.
  const addsRank = !isOwnTurn(turn) || (list.mixesPhases && turn.capture);
  if (addsRank || list.spansRanks !== 'never') arrange(list);
}

export function removeTurn(turn: Turn): void {
  const { list } = turn;
  if (!includes(list.turns, turn)) return;
  remove(list.turns, turn);
  if (list.turns.length) trackHandler(list);
  // A turn stays until its pass is over, as it may be the one to end a rank.
  if (!isBusy(list, turn.capture)) {
    detach(turn);
    remove(list.engineOrder, turn);
    if (list.spansRanks === 'never' && list.listeners.length) return;
  }
  arrange(list);
}

/** Puts the lists on an event's way back into the order of adding, until the event is over. */
export function unsort(type: string, targets: EventTarget[]): void {
  for (const target of targets) {
    const list = findList(target, type);
    if (!list?.mixesPhases) continue;
    trackHandler(list);
    tryToOrder(list, list.turns);
    orderLater(list);
  }
}
