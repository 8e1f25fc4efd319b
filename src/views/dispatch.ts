// The dispatches that are under way: how each begins, and how it ends.
import { isNode, AT_TARGET, NONE } from '../core/host';
import type { PathItem } from '../core/event-path';
import type { View } from '../core/scopes';
import { last } from '../support/arrays';
import { chooseAnswers, follow } from './follow';
import { hasList } from './given-lists';
import type { ViewRealm } from './realm';
import { keepFinalView, restOf, type Rest } from './rest';

export type Item = PathItem<EventTarget>;

/** The place that a listener of ours is being called for, which need not be where the engine is. */
export interface Standing {
  node: EventTarget;
  eventPhase: number;
  item: Item | undefined;
  isStandIn: boolean;
  /** Once the listener has returned: whether the engine is still in that turn, for microtasks. */
  stillHolds?: () => boolean;
}

export interface Dispatch {
  readonly realm: ViewRealm;
  readonly event: Event;
  readonly type: string;
  /** Whether it began without us: fired by the engine, or by a `dispatchEvent` that is not ours. */
  readonly isFired: boolean;
  /** Its index among the dispatches under way. */
  readonly depth: number;
  /** The innermost target that we know of. */
  origin: EventTarget;
  /** The engine's, at the time when we met the event. */
  readonly relatedTarget: EventTarget | null;
  /** Whether it has been given a list of related targets. */
  readonly hasList: boolean;
  /** What an earlier dispatch has left the event with, if the engine would show something else. */
  readonly earlier: Rest | undefined;
  /** Which of the engine's answers give way to ours. */
  overrules: 'nothing' | 'path' | 'all';
  isLeftAlone: boolean;
  /** The targets before retargeting, and the Standard's path. Only followed dispatches have them. */
  original: View<EventTarget> | undefined;
  path: Item[] | undefined;
  /** Where the last search of the path ended. */
  lastIndex: number;
  /** What the event must be left with. */
  finalView: View<EventTarget> | undefined;
  standing: Standing | undefined;
}

/** Optimisation: dispatches nest, and a stack costs far less than a weak entry for each event. */
const stack: Dispatch[] = [];

const isOver = ({ isFired, realm, event }: Dispatch): boolean =>
  isFired && realm.host.events.eventPhase(event) === NONE;

/** Ends a dispatch, and any that began inside it. Returns whether the event is left with our view. */
export function endDispatch(dispatch: Dispatch): boolean {
  let keepsView = false;
  while (stack.length > dispatch.depth && stack[dispatch.depth] === dispatch) {
    const ended = stack.pop()!;
    keepsView = keepFinalView(ended);
    ended.realm.observer.onEnd(ended);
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
  realm: ViewRealm,
  event: Event,
  origin: EventTarget,
  isFired: boolean,
): Dispatch {
  endFinishedDispatches();
  const dispatch: Dispatch = {
    realm,
    event,
    type: event.type,
    isFired,
    depth: stack.length,
    origin,
    relatedTarget: realm.host.events.relatedTarget(event),
    hasList: hasList(event),
    earlier: restOf(realm, event),
    overrules: 'nothing',
    isLeftAlone: false,
    original: undefined,
    path: undefined,
    lastIndex: 0,
    finalView: undefined,
    standing: undefined,
  };
  chooseAnswers(dispatch);
  stack.push(dispatch);
  realm.observer.onBegin(dispatch);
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
export function join(realm: ViewRealm, event: Event): Dispatch | undefined {
  const { events } = realm.host;
  const phase = events.eventPhase(event);
  const node = phase === NONE ? null : events.currentTarget(event);
  if (!node) return undefined;
  // The window's `load` names the document as its target.
  const origin = phase === AT_TARGET && !isNode(node) ? node : events.target(event) || node;
  const dispatch = beginDispatch(realm, event, origin, true);
  if (dispatch.path) realm.observer.onPath(dispatch);
  realm.later(endFiredDispatches);
  return dispatch;
}

/** Builds the path anew, if the engine has let us into the closed tree that the event comes from. */
export function lookDeeper(dispatch: Dispatch): void {
  const origin = dispatch.realm.host.events.composedPath(dispatch.event)[0];
  if (!origin || origin === dispatch.origin) return;
  dispatch.origin = origin;
  follow(dispatch);
  dispatch.realm.observer.onPath(dispatch);
}
