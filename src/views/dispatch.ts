// The dispatches that are under way: how each begins, and how it ends.
import { isNode, AT_TARGET, NONE } from '../core/dom';
import { currentTypeOf } from '../core/legacy-types';
import type { Dispatch, Realm } from '../core/records';
import { last } from '../support/arrays';
import { chooseAnswers, findOrigin, follow } from './follow';
import { hasList } from '../lists/given-lists';
import { keepFinalView, restOf } from './rest';

/** Optimisation: dispatches nest, and a stack costs far less than a weak entry for each event. */
const stack: Dispatch[] = [];
let count = 0;

const isOver = ({ isFired, realm, event }: Dispatch): boolean =>
  isFired && realm.dom.events.eventPhase(event) === NONE;

/** Ends a dispatch, and any that began inside it. Returns whether the event is left with our view. */
export function endDispatch(dispatch: Dispatch): boolean {
  let keepsView = false;
  while (stack.length > dispatch.depth && stack[dispatch.depth] === dispatch) {
    const ended = stack.pop()!;
    keepsView = keepFinalView(ended);
    ended.realm.onEnd(ended);
  }
  return keepsView;
}

/** No one tells us when the engine is done with an event that it fired, so we look now and then. */
function endFinishedDispatches(): void {
  while (stack.length && isOver(last(stack)!)) endDispatch(last(stack)!);
}

/** In a task of our own they are all over, though old WebKit never resets the phase at a window. */
function endFiredDispatches(): void {
  while (last(stack)?.isFired) endDispatch(last(stack)!);
}

export function dispatchesUnderWay(): readonly Dispatch[] {
  endFinishedDispatches();
  return stack;
}

export function beginDispatch(
  realm: Realm,
  event: Event,
  origin: EventTarget,
  isFired: boolean,
  init: Pick<Event, 'type' | 'bubbles'> = event,
): Dispatch {
  endFinishedDispatches();
  count++;
  const dispatch: Dispatch = {
    id: count,
    realm,
    event,
    type: isFired ? currentTypeOf(event) : init.type,
    bubbles: init.bubbles,
    isFired,
    depth: stack.length,
    origin,
    relatedTarget: realm.dom.events.relatedTarget(event),
    hasList: hasList(event),
    earlier: restOf(realm, event),
    overrules: 'nothing',
    isLeftAlone: false,
    original: undefined,
    path: undefined,
    lastIndex: 0,
    finalView: undefined,
    invocation: undefined,
    delivery: undefined,
    capturingAt: null,
  };
  chooseAnswers(dispatch);
  stack.push(dispatch);
  return dispatch;
}

/** The event's latest dispatch, which may be over if the engine fired it. */
export function findDispatch(event: Event): Dispatch | undefined {
  for (let index = stack.length - 1; index >= 0; index--) {
    if (stack[index]!.event === event) return stack[index];
  }
  return undefined;
}

/** The event's dispatch, if we know of one that is not over. */
export function dispatchOf(event: Event): Dispatch | undefined {
  const dispatch = findDispatch(event);
  if (!dispatch || !isOver(dispatch)) return dispatch;
  endDispatch(dispatch);
  return undefined;
}

/** Begins our record of a dispatch that the engine is in the middle of. */
export function join(
  realm: Realm,
  event: Event,
  capturingAt: EventTarget | null = null,
): Dispatch | undefined {
  const { events } = realm.dom;
  const phase = events.eventPhase(event);
  const node = phase === NONE ? null : events.currentTarget(event);
  if (!node) return undefined;
  // The window's `load` names the document as its target.
  const origin = phase === AT_TARGET && !isNode(node) ? node : events.target(event) || node;
  const dispatch = beginDispatch(realm, event, origin, true);
  dispatch.capturingAt = capturingAt;
  realm.onOrigin(dispatch);
  realm.later(endFiredDispatches);
  return dispatch;
}

/** Looks again, as the engine may have let us into the closed tree that the event comes from. */
export function lookDeeper(dispatch: Dispatch): void {
  const { origin } = dispatch;
  findOrigin(dispatch);
  if (dispatch.origin === origin) return;
  if (dispatch.path) follow(dispatch);
  dispatch.realm.onOrigin(dispatch);
}
