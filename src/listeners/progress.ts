// How far the engine has come in each dispatch. It goes through one list at a time, in a pass, and
// calls the turns that the list had when the pass began.
import { AT_TARGET, CAPTURING_PHASE, NONE } from '../core/host';
import { dispatchesUnderWay, type Dispatch } from '../views/dispatch';
import { BUBBLE_RANK, CAPTURE_RANK, type Listener, type ListenerList, type Turn } from './types';

export interface Progress {
  readonly dispatch: Dispatch;
  readonly number: number;
  /** The last turn that the engine called, and the phase that it was in. */
  lastTurn: Turn | undefined;
  phase: number;
  isInTurn: boolean;
  /** The highest rank that this pass has reached. */
  rank: number;
  /** Whether a listener that is not ours stopped the event, before our first turn of this pass. */
  wasStopped: boolean;
  /** Whether a rank has ended with the event stopped. */
  isHalted: boolean;
  /** Turns that were added to a list during its pass. */
  absent: Turn[];
  /** Those of them whose rank was still to come. */
  latecomers: Turn[];
  /** Listeners that no lasting turn may call any more. */
  served: Listener[];
}

const byDepth: (Progress | undefined)[] = [];
let count = 0;

export function progressOf(dispatch: Dispatch): Progress {
  let progress = byDepth[dispatch.depth];
  if (!progress) {
    count++;
    progress = {
      dispatch,
      number: count,
      lastTurn: undefined,
      phase: NONE,
      isInTurn: false,
      rank: 0,
      wasStopped: false,
      isHalted: false,
      absent: [],
      latecomers: [],
      served: [],
    };
    byDepth[dispatch.depth] = progress;
  }
  return progress;
}

export function forgetProgress(dispatch: Dispatch): void {
  byDepth[dispatch.depth] = undefined;
}

/** Whether a pass in this phase is sure to hold both kinds of turn. */
export const holdsBothKinds = (list: ListenerList, phase: number): boolean =>
  list.mixesPhases && phase === AT_TARGET && !list.isHost;

/** Whether the engine may be going through the turns of this kind in a list. */
export function isInPass(
  dispatch: Dispatch,
  list: Pick<ListenerList, 'target' | 'type' | 'mixesPhases'>,
  capture: boolean,
): boolean {
  const { events } = dispatch.realm.host;
  const { event } = dispatch;
  if (event.type !== list.type || events.currentTarget(event) !== list.target) return false;
  const phase = events.eventPhase(event);
  if (phase !== AT_TARGET) return phase !== NONE && capture === (phase === CAPTURING_PHASE);
  // Only a turn of ours can tell the two passes at a target apart.
  const { isInTurn, lastTurn } = progressOf(dispatch);
  return list.mixesPhases || !isInTurn || lastTurn!.capture === capture;
}

export function isBusy(list: ListenerList, capture: boolean): boolean {
  for (const dispatch of dispatchesUnderWay()) if (isInPass(dispatch, list, capture)) return true;
  return false;
}

/** The rank that the pass has reached, which a new turn has been added to. */
function currentRank(
  { dispatch, lastTurn, phase, rank }: Progress,
  { list, capture }: Turn,
): number {
  const now = dispatch.realm.host.events.eventPhase(dispatch.event);
  const isSamePass =
    lastTurn?.list === list && phase === now && (list.mixesPhases || lastTurn.capture === capture);
  if (isSamePass) return rank;
  // Then the listener that is running is not ours.
  return now === CAPTURING_PHASE ? CAPTURE_RANK : BUBBLE_RANK;
}

/** Notes a new turn in each pass that has begun without it. */
export function noteArrival(turn: Turn): void {
  for (const dispatch of dispatchesUnderWay()) {
    if (!isInPass(dispatch, turn.list, turn.capture)) continue;
    const progress = progressOf(dispatch);
    progress.absent.push(turn);
    if (turn.rank > currentRank(progress, turn)) progress.latecomers.push(turn);
  }
}
