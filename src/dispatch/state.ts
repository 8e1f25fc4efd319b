// What we know of each event: the dispatch that it is in, or the view that it was left with.
import { eventPath, type PathItem, type View } from '../core/event-path';
import type { Maybe } from '../core/tree';
import { undoAll, type Members, type Undos } from '../support/members';
import { attempt, weakMap } from '../support/objects';
import { composedOf } from './composed';
import { engineRelatedTarget, engineValue, touchesOf } from './engine-values';
import type { Listener } from './listener-lists';
import type { Realm } from './realm';

export type Item = PathItem<EventTarget>;

/**
 * One dispatch. A path of n items has 2n steps: capture from the outermost item inward, then
 * bubble outward. Capture steps keep their numbers when a path grows at its inner end.
 */
export interface Dispatch {
  realm: Realm;
  event: Event;
  eventType: string;
  /** The targets before retargeting. */
  original: View<EventTarget>;
  items: Item[];
  /** Whether it began without us: fired by the engine, or by a `dispatchEvent` that is not ours. */
  joined?: boolean;
  /** The step that has been reached, its listeners, and how many of those have had their turn. */
  step: number;
  queue?: Listener[];
  position: number;
  /** Whether the event has our members for the whole of it. If not, each listener borrows them. */
  hasMembers?: unknown;
  /** The last step that the engine will give, once that is worked out. */
  engineEnd?: number;
  /** Whether the engine may go on past the end of the path. */
  isCut?: unknown;
  /** Whether a listener of its type was added on its way. */
  isReplanned?: boolean;
  /** The step whose listeners the engine has been through, up to an anchor. */
  anchored?: number;
  /** The step in which propagation was stopped. */
  lastStep: number;
  stoppedImmediately?: boolean;
  /** The options of the listener that we are running right now. */
  running?: AddEventListenerOptions;
  /** Where the last search of the path ended. */
  hint: number;
  /** Removes the temporary listeners. */
  undos: Undos;
}

/** The view of an event that is not in flight. */
export interface Rest extends View<EventTarget> {
  /** The engine's own at the time. They change if the event is initialised or dispatched without us. */
  engineTarget?: EventTarget | null;
  engineRelated?: EventTarget | null;
  /** Whether the engine keeps the event stopped. */
  stuck?: unknown;
}

/** An event in our `dispatchEvent` that is left to the engine. */
export interface LeftAlone {
  event: Event;
  /** Its targets as the window must see them, where the engine may fail at that. */
  outerTarget: Maybe<EventTarget>;
  outerRelated: Maybe<EventTarget>;
  /** Whether a capture listener that was added on its way has made it our concern after all. */
  isJoinable: boolean;
  /** Whether its capture steps are over, which the phase at a host does not tell. */
  isBubbling: boolean;
}

/** The dispatches in our `dispatchEvent`. A stack, as a weak entry for each event costs far more. */
export const stack: Dispatch[] = [];
export const leftAlone: LeftAlone[] = [];
export const joined = /* @__PURE__ */ weakMap<Event, Dispatch>();
export const rests = /* @__PURE__ */ weakMap<Event, Rest>();
/** The event that each touch was last seen in, and its index among that event's touches. */
export const touchPlaces = /* @__PURE__ */ weakMap<Touch, [Event, number]>();

/** An engine may swap the touches for copies at any step, and a nested event may share them. */
export function placeTouches({ event }: Dispatch): void {
  if (!(event as Members).changedTouches) return;
  touchesOf(event).forEach((touch, _, all) => touchPlaces.set(touch, [event, all.indexOf(touch)]));
}

/** Fixes all that is fixed before the first listener runs. */
export function begin(
  realm: Realm,
  event: Event,
  original: View<EventTarget>,
  joined?: boolean,
): Dispatch {
  const eventType = event.type;
  const dispatch = {
    realm,
    event,
    original,
    joined,
    eventType,
    items: eventPath(realm, original, composedOf(event), eventType),
    step: -1,
    queue: undefined,
    position: 0,
    hasMembers: false,
    engineEnd: 0,
    isCut: false,
    running: undefined,
    lastStep: Infinity,
    hint: 0,
    undos: [],
  };
  placeTouches(dispatch);
  return dispatch;
}

/** Rule 8 of docs/algorithm.md. An event that was not dispatched keeps what it had. */
export function finalView({ items, original, event }: Dispatch): Rest {
  const last = items[items.length - 1];
  if (!last)
    return {
      seenTarget: (rests.get(event) || ({} as Rest)).seenTarget || null,
      related: original.related,
      touched: original.touched,
    };
  return last.scope.outer ? { seenTarget: null, related: [], touched: [] } : last.scope;
}

export function keep(event: Event, rest: Rest): void {
  rest.engineTarget = engineValue(event, 'target');
  rest.engineRelated = engineRelatedTarget(event);
  rests.set(event, rest);
}

/** Ends a dispatch. Returns whether the engine would show the event wrongly from now on. */
export function finish(dispatch: Dispatch): boolean {
  const { event, realm } = dispatch;
  const rest = finalView(dispatch);
  undoAll(dispatch.undos);
  if (dispatch.joined) joined.set(event, undefined);
  if ((realm.installed || !dispatch.joined) && realm.clean) realm.clean(event);
  rest.stuck = event.cancelBubble;
  if (rest.stuck) attempt(() => (event.cancelBubble = false));
  const differs =
    rest.seenTarget !== engineValue(event, 'target') ||
    (rest.related[0] || null) !== engineRelatedTarget(event);
  if (differs || rest.stuck || (event as Members).changedTouches || rests.get(event))
    keep(event, rest);
  placeTouches(dispatch);
  return differs;
}

export function leftAloneOf(event: Event): LeftAlone | undefined {
  for (const alone of leftAlone) if (alone.event === event) return alone;
  return undefined;
}

/** The event's dispatch, if it has one that is not over. */
export function dispatchOf(event: Event): Dispatch | undefined {
  for (let index = stack.length; index--;) {
    if (stack[index]!.event === event) return stack[index];
  }
  const dispatch = joined.get(event);
  // No one tells us when such a dispatch ends.
  if (!dispatch || dispatch.running || engineValue(event, 'eventPhase')) return dispatch;
  finish(dispatch);
  return undefined;
}

/** The index of a node on the path, or -1. The search spreads from the last hit, to stay linear. */
export function indexOf(dispatch: Dispatch, node: unknown): number {
  const { items, hint } = dispatch;
  for (let tries = 0; tries < 2 * items.length; tries++) {
    const index = hint + (tries & 1 ? ~(tries >> 1) : tries >> 1);
    if (index >= 0 && index < items.length && items[index]!.node === node)
      return (dispatch.hint = index);
  }
  return -1;
}

export const isCapturing = ({ items }: Dispatch, step: number): boolean => step < items.length;

/** The step in which the item of this index is captured, or bubbled through. */
export const stepAt = ({ items }: Dispatch, index: number, capture: boolean): number =>
  capture ? items.length - 1 - index : items.length + index;

export const itemAt = ({ items }: Dispatch, step: number): Item =>
  items[step < items.length ? items.length - 1 - step : step - items.length]!;
