// The order that a list should have: its turns by rank, with gates between them.
//
// The last turn of a rank ends that rank: it enforces a stop, and calls listeners that came too late
// for the pass. A gate is an empty turn that does so where no listener's turn can.
import { includes, last } from '../support/arrays';
import { blocksScrolling } from './options';
import { createTurn, isOwnTurn } from './turns';
import { BUBBLE_RANK, type ListenerList, type Turn } from './types';

/** Turns of one rank keep their order, which `sort` does not promise on old engines. */
export function byRank(turns: readonly Turn[]): Turn[] {
  const ranks: number[] = [];
  for (const { rank } of turns) if (!includes(ranks, rank)) ranks.push(rank);
  if (ranks.length < 2) return turns.slice();
  const sorted: Turn[] = [];
  for (const rank of ranks.sort((a, b) => a - b)) {
    for (const turn of turns) if (turn.rank === rank) sorted.push(turn);
  }
  return sorted;
}

function canEndRank(turn: Turn): boolean {
  if (turn.handler || (isOwnTurn(turn) && turn.listener!.isDirect)) return false;
  // A gate would have to be passive too, for these types.
  return !turn.passive || blocksScrolling(turn.list.type);
}

function gateAfter(turn: Turn): Turn {
  turn.gateAfter ||= createTurn(turn.realm, turn.list, turn.capture, turn.rank);
  return turn.gateAfter;
}

function bubbleGate(list: ListenerList): Turn {
  list.bubbleGate ||= createTurn(list.realm, list, false, BUBBLE_RANK);
  return list.bubbleGate;
}

const isTargetsOwn = (turn: Turn): boolean => isOwnTurn(turn) || !!turn.handler;
const isCapture = (turn: Turn): boolean => turn.capture;

export function rankSpan({ turns, mixesPhases }: ListenerList): ListenerList['spansRanks'] {
  if (!turns.every(isTargetsOwn)) return 'always';
  return mixesPhases && turns.some(isCapture) ? 'at the target' : 'never';
}

export function rankedOrder(list: ListenerList): Turn[] {
  const sorted = byRank(list.turns);
  if (rankSpan(list) === 'never') return sorted;
  const order: Turn[] = [];
  sorted.forEach((turn, index) => {
    // A wrapper looks for a stop in the rank before it. A handler needs a gate to do that.
    if (turn.handler && index > 0 && sorted[index - 1]!.rank < turn.rank)
      order.push(bubbleGate(list));
    order.push(turn);
    const endsRank = index === sorted.length - 1 || sorted[index + 1]!.rank > turn.rank;
    if (endsRank && !canEndRank(turn)) order.push(gateAfter(turn));
  });
  // A capture turn at a host cannot tell whether the engine will come back for the other kind.
  if (list.mixesPhases && list.isHost && last(order)!.capture) order.push(bubbleGate(list));
  return order;
}
