import type { Host } from '../core/host';
import type { Dispatch } from './dispatch';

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

/** Told of dispatches, so that listeners can be called in the right order. */
export interface DispatchObserver {
  /** A dispatch that the engine began has got a path, or a new one. */
  onPath(dispatch: Dispatch): void;
  onBegin(dispatch: Dispatch): void;
  onEnd(dispatch: Dispatch): void;
}

/** A window, and what we know of it. */
export interface ViewRealm {
  host: Host;
  views: ViewRules;
  observer: DispatchObserver;
  /** Whether our patches are in force, so that all of the page's listeners are our concern. */
  isInstalled: boolean;
  /** The `Event.prototype` that has our members, if one does. */
  patchedPrototype?: object;
  /** Runs an action in a later task, once however often it is asked. */
  later(action: () => void): void;
}

export const createViewRules = (): ViewRules => ({
  follow: [],
  followPath: [],
  checkEnd: [],
  leaveAlone: [],
  keepInTree: [],
  composedOf: (event) => event.composed,
  composedByDom: () => undefined,
  ownsMember: () => false,
  coversFiredEvents: false,
  retargetsAtWindow: false,
  retargetsTouches: false,
  keepsStops: false,
});
