// The records that the files of this folder share. docs/architecture.md shows how they fit together.
import type { Callback, Handler } from '../core/host';
import type { Dispatch, Item } from '../views/dispatch';
import type { ViewRealm } from '../views/realm';
import type { Zone, Zones } from './zones';

/** https://dom.spec.whatwg.org/#concept-event-listener */
export interface Listener {
  readonly realm: Realm;
  /** The list of its own target. */
  readonly list: ListenerList;
  readonly callback: Callback;
  readonly capture: boolean;
  readonly once: boolean;
  readonly passive: boolean | undefined;
  readonly signal: AbortSignal | undefined;
  /** The zone.js zone that it was added in. */
  readonly zone: Zone | undefined;
  removed: boolean;
  /** Whether the engine has the callback itself too. See `direct.ts`. */
  isDirect: boolean;
  ownTurn: Turn | undefined;
  standIn: Turn | undefined;
  onRemove: (() => void)[];
}

/**
 * The ranks of a target's own listeners. The engine must call a list's turns by rising rank. A
 * stand-in's rank is one of these, plus its distance in steps of the dispatch.
 */
export const CAPTURE_RANK = 0;
export const BUBBLE_RANK = 1e6;

export const ownRank = (capture: boolean): number => (capture ? CAPTURE_RANK : BUBBLE_RANK);

/** One entry of the engine's list of listeners. */
export interface Turn {
  readonly realm: Realm;
  /** The list that it stands in. For a stand-in, that is not its listener's. */
  readonly list: ListenerList;
  readonly capture: boolean;
  readonly rank: number;
  passive: boolean | undefined;
  /** A turn that has neither a listener nor a handler is a gate. */
  readonly listener: Listener | undefined;
  /** Marks the place of the engine's own `on…` handler. */
  handler: Handler | undefined;
  /** Set if it serves one dispatch only. */
  dispatch: Dispatch | undefined;
  /** What a gate does, besides ending a rank. */
  action: (() => void) | undefined;
  /** The function that the engine has. */
  wrapper: EventListener;
  gateAfter: Turn | undefined;
  /** The number of the dispatch that the engine last called it in. */
  calledIn: number;
  isSpent: boolean;
}

/** What we have of one target and one type. */
export interface ListenerList {
  readonly target: EventTarget;
  readonly type: string;
  realm: Realm;
  /** The target's own listeners, in the order of adding. */
  listeners: Listener[];
  /** The turns that the engine should have here, in the order of adding. */
  turns: Turn[];
  /** Those that it does have, gates included, in its order. */
  engineOrder: Turn[];
  /** Whether the engine calls both kinds of listener in one pass, when the event is at this target. */
  readonly mixesPhases: boolean;
  /** Whether the target is a shadow host to the engine, which may then give it two passes after all. */
  isHost: boolean;
  /** When one pass through it can hold more than one rank. */
  spansRanks: 'never' | 'at the target' | 'always';
  /** That of the target's handler for this type. */
  readonly handlerName: string;
  bubbleGate: Turn | undefined;
}

/** Gives some listeners a lasting stand-in on another node. */
export interface StandInRule {
  /** The node that carries it, if the listener needs one. */
  carrierOf(listener: Listener): EventTarget | null;
  /** How many steps its turn comes after the carrier's own listeners. */
  distanceOf(listener: Listener): number;
  /** Whether this event, which is at the carrier, is for the listener. */
  isDue(dispatch: Dispatch, listener: Listener): boolean;
  /** Whether a listener that is added now has missed its step, though the engine would call it. */
  isTooLate?(dispatch: Dispatch, listener: Listener): boolean;
}

/** The options that the engine honours. Without `capture`, it takes any object for true. */
export type KnownOptions = Record<keyof AddEventListenerOptions, boolean>;

/** Where the engine calls listeners wrongly. Repairs and hosts fill these in. */
export interface ListenerRules {
  /** Which of the page's listeners must be behind a wrapper. */
  wrap: ((target: EventTarget, capture: boolean) => boolean)[];
  mixesPhasesAt: ((target: EventTarget) => boolean)[];
  /** Items of a followed path that the engine does not visit. */
  engineSkips: ((dispatch: Dispatch, item: Item) => boolean)[];
  standIns?: StandInRule;
  knownOptions: KnownOptions;
  /** Told of each shadow root that is attached. */
  onRoot: ((root: ShadowRoot) => void)[];
  /** Whether shadow roots must be noted as they are attached. */
  watchesRoots: boolean;
  /** Listeners that are not ours, and that the engine will not call. */
  strandedListeners(
    dispatch: Dispatch,
    target: EventTarget,
    capture: boolean,
    isVisited: boolean,
  ): Callback[];
  /** Whether there can be such listeners even at nodes that the engine visits. */
  withholdsListeners(dispatch: Dispatch): boolean;
  /** Told of each wrapped listener. */
  onAdd: ((listener: Listener) => void)[];
  /** Told when a list's order begins to differ from the order of adding. */
  onSort?(list: ListenerList): void;
  /** Told of each dispatch that we take part in, before its first listener of ours. */
  onBegin?(dispatch: Dispatch): void;
  /** Told of a dispatch that must go as it would without us. */
  onLeftAlone?(dispatch: Dispatch): void;
  /** Removes what the DOM has added to an event. */
  clean?(event: Event): void;
}

export interface Realm extends ViewRealm {
  listeners: ListenerRules;
  /** What each wrapper does when the engine calls it. */
  takeTurn(turn: Turn, receiver: EventTarget, event: Event): unknown;
  /** zone.js, if it was there before us. */
  zones: Zones | undefined;
}
