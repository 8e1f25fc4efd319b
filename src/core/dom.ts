// What the rest of the library needs from a DOM. Each folder of `doms/` supplies one.
import { attempt } from '../support/objects';
import type { Tree } from './tree';

export type Win = Window & typeof globalThis;
export type Callback = EventListenerOrEventListenerObject;
export type Options = AddEventListenerOptions | boolean | null | undefined;

export const NONE = 0;
export const CAPTURING_PHASE = 1;
export const AT_TARGET = 2;
export const BUBBLING_PHASE = 3;

/** The type of the events that we send to ourselves. */
export const PRIVATE_TYPE = 'shadow-retarget';

export const isNode = (target: EventTarget): target is Node => !!(target as Node).nodeType;

/** An emulation's getter may throw for a node that has moved to another frame. */
export const isDetached = (target: EventTarget): boolean =>
  attempt(() => (target as Node).isConnected) === false;

export interface Methods {
  addEventListener(target: EventTarget, type: string, callback: Callback, options: Options): void;
  removeEventListener(
    target: EventTarget,
    type: string,
    callback: Callback,
    options: Options,
  ): void;
  dispatchEvent(target: EventTarget, event: Event): boolean;
}

/** An event as the engine has it, past our getters and the page's. */
export interface EventAccess {
  target(event: Event): EventTarget | null;
  currentTarget(event: Event): EventTarget | null;
  eventPhase(event: Event): number;
  /** Null for an event that only looks as if it had one. */
  relatedTarget(event: Event): EventTarget | null;
  /** Empty on an engine that has no such method. */
  composedPath(event: Event): EventTarget[];
  /** `touches` and then `changedTouches`. Empty for any but a touch event. */
  touches(event: Event): readonly Touch[];
  stopPropagation(event: Event): void;
  stopImmediatePropagation(event: Event): void;
  /** Makes an event of `PRIVATE_TYPE`, whatever has become of `window.Event`. */
  createPrivate(): Event;
}

/** An engine keeps any object as a handler, though it calls only a function. */
export type HandlerValue = object | null | undefined;

/** A DOM whose engine does not follow its shadow trees. */
export interface Emulation {
  /** The node that the engine visits after this one. */
  engineParent(node: EventTarget): EventTarget | null;
  /** Whether the engine would refuse this target. */
  isVirtual(target: EventTarget): boolean;
  /** Whether it takes a host for a plain ancestor, even after visiting its root. */
  ignoresHosts?: boolean;
  /** Brings the engine's tree up to date. */
  settle(): void;
  /** Whether the DOM itself has put this member on an event, or on a prototype of its making. */
  ownsMember(owner: object, name: string): boolean;
  /** The flag that its constructors have noted, on an engine that has none. */
  composedOf?(event: Event): boolean | undefined;
  /** Whether it keeps listeners of this type from the engine, even in the steps that the engine gives. */
  relays?(type: string): boolean;
  /** Whether an event may go past the end of our path, as it cannot tell which tree the origin is in. */
  letsOut?(event: Event, origin: EventTarget, to: 'handlers' | 'listeners'): boolean;
  /** Removes what it has added to an event. */
  clean?(event: Event): void;
  /** Told when a listener that we called has returned. */
  afterCall?(listener: object, event: Event): void;
}

/** One window's trees, methods and events, past our patches and the page's. */
export interface Dom extends Tree {
  /** The window as it appears on paths. A test runner's global object only stands for it. */
  window: Win;
  /** The methods of the engine, which does the dispatching. */
  engine: Methods;
  /** The same for listeners of our own. It goes past zone.js, which would merge them with the page's. */
  own: Methods;
  /** The methods that the page would be calling without us. */
  page: Methods;
  events: EventAccess;
  emulation?: Emulation;
  /** Whether any closed tree is known to us. */
  hasClosedTrees(): boolean;
  /** https://dom.spec.whatwg.org/#concept-tree-root */
  rootOf(target: EventTarget): EventTarget;
  /** The target as the window sees it. */
  outermost(target: EventTarget): EventTarget;
}
