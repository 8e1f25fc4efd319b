// The records that the folders above share. They name one another, so they are in one file.
// docs/architecture.md shows how they fit together.
import type { Callback, Dom } from './dom';
import type { PathItem } from './event-path';
import type { View } from './scopes';
import type { Zone, Zones } from './zones';

/** https://dom.spec.whatwg.org/#concept-event-listener */
export interface Listener {
  readonly realm: Realm;
  readonly target: EventTarget;
  readonly type: string;
  readonly callback: Callback;
  readonly capture: boolean;
  readonly once: boolean;
  readonly passive: boolean | undefined;
  readonly signal: AbortSignal | undefined;
  /** The zone.js zone that it runs in. */
  readonly zone: Zone | undefined;
  removed: boolean;
  /** What the engine has in its place, unless the engine would refuse the target. */
  wrapper: EventListener | undefined;
  /** Whether the engine is calling the wrapper, and the `id` of the dispatch that it last did so in. */
  isInTurn: boolean;
  calledIn: number;
  /** By depth, the dispatches in which the wrapper must drop the engine's call. */
  servedIn: number[] | undefined;
  onRemove: ((listener: Listener) => void)[];
}

export type Item = PathItem<EventTarget>;

/** The place that a listener is being called for. */
export interface Invocation {
  item: Item;
  eventPhase: number;
  /** Whether the engine is at another node, or has not begun. */
  isElsewhere: boolean;
  /** Once the listener has returned: whether the engine is still in that turn, for microtasks. */
  stillHolds: (() => boolean) | undefined;
}

/** What an event shows after its dispatch, where the engine would show something else. */
export interface Rest {
  realm: Realm;
  view: View<EventTarget> | undefined;
  /** Whether the engine has left the event stopped. */
  isStuck: boolean;
  /** These change if the event is initialised, or dispatched without us. The rest is then void. */
  engineTarget: EventTarget | null;
  engineRelatedTarget: EventTarget | null;
}

/** The one record of a dispatch. */
export interface Dispatch {
  readonly id: number;
  readonly realm: Realm;
  readonly event: Event;
  readonly type: string;
  readonly bubbles: boolean;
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
  /** The targets before retargeting, and the Standard's path. Most dispatches need neither. */
  original: View<EventTarget> | undefined;
  path: Item[] | undefined;
  /** Where the last search of the path ended. */
  lastIndex: number;
  /** What the event must be left with. */
  finalView: View<EventTarget> | undefined;
  invocation: Invocation | undefined;
  /** Most dispatches need none. */
  delivery: Delivery | undefined;
  /** The node of our last turn, if that was for capture. The phase does not say so at a target. */
  capturingAt: EventTarget | null;
}

/** A call that we owe a listener, as the engine would give its step too late or never. */
export interface Call {
  readonly listener: Listener;
  readonly step: number;
  /** Whether it is yet to be given a turn, or left to the fallback. */
  needsPlacing: boolean;
  /** Whether it has one in the step before, and so in time. */
  hasStandIn: boolean;
}

/** A native listener of ours that lasts for one dispatch: a stand-in, or without a call a sentinel. */
export interface Turn {
  readonly node: EventTarget;
  readonly type: string;
  readonly capture: boolean;
  readonly isPassive: boolean;
  readonly call: Call | undefined;
  callback: EventListener;
}

/** The steps of a dispatch, and the calls that we owe in them. */
export interface Delivery {
  readonly dispatch: Dispatch;
  /** These three are the dispatch's. */
  readonly realm: Realm;
  readonly event: Event;
  path: Item[];
  /** For each item of the path, whether the engine visits it. */
  visited: boolean[];
  /** For each step, whether the engine gives it, and in time. */
  given: boolean[];
  /** What the engine dispatches at. If it can visit no item, that is a node of our own. */
  engineTarget: EventTarget;
  /** The node, if any, whose capture listeners the engine calls just before it gets to the path. */
  above: EventTarget | null;
  /** The calls that are still owed, in order. */
  calls: Call[];
  /** The turns that are still to come. */
  turns: Turn[];
  /** The step of the last call that we owed, and whether that call is still being made. */
  lastStep: number;
  isInCall: boolean;
  /** Whether we called listeners before the engine's dispatch began. */
  hasCalledAhead: boolean;
  /** What `window.event` was before this dispatch, as far as we know. */
  outerEvent: Event | undefined;
  /** No later step gets the event. */
  stoppedIn: number;
}

/** The options that the engine honours. Without `capture`, it takes any object for true. */
export type KnownOptions = Record<keyof AddEventListenerOptions, boolean>;

/** Repairs and adapters fill these in. */
export interface ListenerRules {
  /** Which of the page's listeners need a wrapper. */
  wrap: ((target: EventTarget, capture: boolean) => boolean)[];
  knownOptions: KnownOptions;
  /** Whether `signal` is honoured although the engine ignores it. */
  suppliesSignal: boolean;
  /** Told of each listener that we keep. */
  onAdd: ((listener: Listener) => void)[];
}

/** Asked as a dispatch begins. */
export type DispatchTest = (dispatch: Dispatch) => boolean;

/** Where the engine's answers cannot be trusted. Repairs and adapters fill these in. */
export interface ViewRules {
  /** Dispatches that we follow: we build their path, and it gives all the answers. */
  follow: DispatchTest[];
  /** Dispatches of which only `composedPath()` is wrong. */
  followPath: DispatchTest[];
  /** Dispatches that may leave the event with the wrong targets. */
  checkEnd: DispatchTest[];
  /** Dispatches that must go exactly as they would without us. */
  leaveAlone: DispatchTest[];
  /** Dispatches that must stay in their tree, whatever `composed` says. */
  keepInTree: DispatchTest[];
  composedOf(event: Event): boolean;
  cancelBubbleOf(event: Event): boolean;
  /** Whether events that the engine fires need our getters, which must then be on prototypes. */
  coversFiredEvents: boolean;
  retargetsAtWindow: boolean;
  retargetsTouches: boolean;
  /** Whether the engine keeps its stop flags apart from `cancelBubble`, and never clears them. */
  keepsStops: boolean;
}

/** Where the engine gives steps too late, or never. Repairs and adapters fill these in. */
export interface DeliveryRules {
  /** Targets whose capture listeners it calls among the others, in the order of adding. */
  capturesLateAt: ((target: EventTarget) => boolean)[];
  /** Whether it does so at each host too, after the inner target. */
  capturesLateAtHosts: boolean;
  /** Whether `window.event` stays as it was for a listener in a shadow tree. */
  hidesCurrentEvent: boolean;
  /** Items of a followed path that it does not visit. */
  skips: ((dispatch: Dispatch, item: Item) => boolean)[];
  /** Whether an event's getters cannot be replaced, so that a stand-in would show its own node. */
  hasFixedGetters: boolean;
  /** Listeners of a step that we do not keep, and that the engine will not call. */
  uncalled(dispatch: Dispatch, target: EventTarget, capture: boolean, isGiven: boolean): Callback[];
  /** Whether shadow roots must be noted as they are attached, and who is told of each. */
  notesRoots: boolean;
  onRoot: ((root: ShadowRoot, host: Element, init: ShadowRootInit) => void)[];
}

/** A window, and what we know of it. */
export interface Realm {
  dom: Dom;
  views: ViewRules;
  listeners: ListenerRules;
  delivery: DeliveryRules;
  /** Whether our patches are in force. One that cannot be taken back asks this, and passes calls on. */
  isInstalled: boolean;
  /** The `Event.prototype` that has our members, if one does. */
  patchedPrototype?: object;
  /** Told when we learn where an event comes from, and when its dispatch is over. */
  onOrigin(dispatch: Dispatch): void;
  onEnd(dispatch: Dispatch): void;
  /** Only the ponyfill has it. Lends an event our members, and returns what takes them back. */
  lend?(event: Event): (() => void) | undefined;
  /** Runs an action in a later task. */
  later(action: () => void): void;
  /** zone.js, if it was there before us. */
  zones: Zones | undefined;
  /** What a wrapper does when the engine calls it. */
  takeTurn(listener: Listener, receiver: EventTarget, event: Event): unknown;
  /** Optimisation: the types that have had a capture listener which may be late, below the document. */
  capturedTypes: Record<string, boolean | undefined>;
}
