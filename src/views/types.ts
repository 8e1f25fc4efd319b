// The records that the files of this folder share.
import type { PathItem } from '../core/event-path';
import type { Host } from '../core/host';
import type { View } from '../core/scopes';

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
  realm: ViewRealm;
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
  readonly realm: ViewRealm;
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
  /** The node of our last turn, if that was for capture. The phase does not say so at a target. */
  capturingAt: EventTarget | null;
}

/** Asked as a dispatch begins. */
export type DispatchTest = (dispatch: Dispatch) => boolean;

/** Where the engine's answers cannot be trusted. Repairs and hosts fill these in. */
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
  /** The flag that the DOM's own constructors have noted, on an engine that has none. */
  composedByDom(event: Event): boolean | undefined;
  /** Whether the DOM itself has put this member on an event, or on a prototype of its making. */
  ownsMember(owner: object, name: string): boolean;
  /** Whether events that the engine fires need our getters, which must then be on prototypes. */
  coversFiredEvents: boolean;
  retargetsAtWindow: boolean;
  retargetsTouches: boolean;
  /** Whether the engine keeps its stop flags apart from `cancelBubble`, and never clears them. */
  keepsStops: boolean;
}

/** A window, and what we know of it. */
export interface ViewRealm {
  host: Host;
  views: ViewRules;
  /** Whether our patches are in force, so that all of the page's listeners are our concern. */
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
}
