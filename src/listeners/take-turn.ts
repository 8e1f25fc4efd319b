// What happens when the engine calls a wrapper or a gate.
import { AT_TARGET } from '../core/host';
import { find, includes, remove } from '../support/arrays';
import { findDispatch, type Dispatch } from '../views/dispatch';
import { hasList } from '../views/given-lists';
import { isStopDeferred } from './deferred-cancel';
import { callLatecomers, watchImmediateStops } from './fallback';
import { call, invoke } from './invoke';
import { isRemoved } from './listeners';
import { meetDispatch } from './meet';
import { holdsBothKinds, type Progress } from './progress';
import { isOwnTurn } from './turns';
import { ownRank, type Turn } from './types';

/** Whether we need not even know of the event: it has no list, and the engine gets it right. */
const isOfNoConcern = ({ list, realm }: Turn, event: Event): boolean =>
  !list.mixesPhases && !realm.views.coversFiredEvents && !hasList(event);

/** Optimisation: most turns need no more than the call. */
function isPlain({ list, listener, realm }: Turn, { path, event }: Dispatch): boolean {
  if (path || !listener || listener.standIn || list.spansRanks === 'always') return false;
  if (!realm.isInstalled && realm.views.coversFiredEvents) return false;
  return list.spansRanks === 'never' || realm.host.events.eventPhase(event) !== AT_TARGET;
}

function callUnaided(turn: Turn, receiver: EventTarget, event: Event): unknown {
  const { listener } = turn;
  const isDue = listener && isOwnTurn(turn) && !isRemoved(listener);
  return isDue ? call(listener, receiver, event) : undefined;
}

const sharesPass = (a: Turn, b: Turn, phase: number): boolean =>
  a.list === b.list && (a.capture === b.capture || holdsBothKinds(a.list, phase));

/** To the engine, a whole pass is one step, so a plain stop would let the later ranks run. */
function halt(progress: Progress): void {
  const { realm, event } = progress.dispatch;
  progress.isHalted = true;
  // The ponyfill has no say over the page's listeners.
  if (!realm.isInstalled || isStopDeferred(progress.dispatch)) return;
  realm.host.events.stopImmediatePropagation(event);
}

/** Moves on to the turn's rank, and returns whether the event gets there. */
function enterRank(progress: Progress, turn: Turn): boolean {
  if (turn.rank > progress.rank) {
    progress.rank = turn.rank;
    // Listeners that are not ours come first, but belong to the target's own rank.
    const isExcused = progress.wasStopped && turn.rank <= ownRank(turn.capture);
    if (!isExcused && progress.dispatch.event.cancelBubble) halt(progress);
  }
  return !progress.isHalted;
}

function enterTurn(progress: Progress, turn: Turn): boolean {
  const { event, realm } = progress.dispatch;
  const phase = realm.host.events.eventPhase(event);
  const { lastTurn } = progress;
  if (!lastTurn || phase !== progress.phase || !sharesPass(lastTurn, turn, phase)) {
    progress.phase = phase;
    progress.rank = Math.min(turn.rank, ownRank(turn.capture));
    progress.wasStopped = turn.list.spansRanks !== 'never' && event.cancelBubble;
    progress.isHalted &&= event.cancelBubble;
  }
  progress.lastTurn = turn;
  if (progress.absent.length) {
    // It is in this pass after all.
    remove(progress.absent, turn);
    remove(progress.latecomers, turn);
  }
  return enterRank(progress, turn);
}

/** The rank of the turn that the engine will call next in this pass. */
function nextRank({ absent, phase }: Progress, turn: Turn): number {
  const order = turn.list.engineOrder;
  const next = find(
    order.slice(order.indexOf(turn) + 1),
    (other) => sharesPass(turn, other, phase) && !includes(absent, other),
  );
  return next ? next.rank : Infinity;
}

function endRank(progress: Progress, turn: Turn): void {
  const { event, realm } = progress.dispatch;
  const { phase } = progress;
  if (progress.latecomers.length && !progress.isHalted) {
    const limit = nextRank(progress, turn);
    const isDue = (late: Turn): boolean => sharesPass(turn, late, phase) && late.rank < limit;
    callLatecomers(progress, isDue, (late) => enterRank(progress, late));
  }
  // A handler may have been set since we last looked, and would have no gate before it.
  const mayPrecedeHandler = turn.capture && turn.list.mixesPhases && phase === AT_TARGET;
  if (!(mayPrecedeHandler || realm.views.keepsStops) || !event.cancelBubble) return;
  if (isStopDeferred(progress.dispatch)) return;
  // Old WebKit heeds `cancelBubble` only while bubbling.
  realm.host.events.stopPropagation(event);
  if (mayPrecedeHandler && !progress.wasStopped && nextRank(progress, turn) > turn.rank) {
    halt(progress);
  }
}

export function takeTurn(turn: Turn, receiver: EventTarget, event: Event): unknown {
  const dispatch = findDispatch(event);
  const isUnaided = dispatch ? isPlain(turn, dispatch) : isOfNoConcern(turn, event);
  if (isUnaided && !dispatch?.standing) return callUnaided(turn, receiver, event);
  const progress = meetDispatch(turn, event);
  if (!progress || progress.dispatch.isLeftAlone) return callUnaided(turn, receiver, event);
  // Optimisation: where a stand-in has had the call, the listener's own turn has no rank to end.
  if (isOwnTurn(turn) && includes(progress.served, turn.listener!) && !progress.absent.length)
    return;
  return takeRankedTurn(progress, turn, receiver);
}

function takeRankedTurn(progress: Progress, turn: Turn, receiver: EventTarget): unknown {
  if (progress.dispatch.standing?.stillHolds) progress.dispatch.standing = undefined;
  if (!enterTurn(progress, turn)) return undefined;

  // The engine calls such a listener after we return, and then a gate ends the rank.
  const endsRank = !(isOwnTurn(turn) && turn.listener!.isDirect);
  const unwatch = progress.latecomers.length > 0 && watchImmediateStops(progress);
  progress.isInTurn = true;
  try {
    return turn.listener && invoke(progress, turn, receiver);
  } finally {
    if (unwatch) unwatch();
    if (endsRank) endRank(progress, turn);
    if (turn.dispatch === progress.dispatch) turn.action?.();
    progress.isInTurn = false;
  }
}
