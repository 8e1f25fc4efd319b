// The records that the files of this folder share. docs/architecture.md shows how they fit together.
import type { Callback } from '../core/host';
import type { Listener, ListenerRealm } from '../listeners/types';
import type { Dispatch, Item, ViewRealm } from '../views/types';

/** A call that we owe a listener, as the engine would give its step too late or never. */
export interface Call {
  readonly listener: Listener;
  readonly step: number;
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

/** The record of a dispatch, once it has steps. */
export interface Delivery extends Dispatch {
  readonly realm: Realm;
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

/** Where the engine gives steps too late, or never. Repairs and hosts fill these in. */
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
  /** Whether even the steps that it gives can have such listeners. */
  mayLeaveAnyUncalled(dispatch: Dispatch): boolean;
  /** Whether shadow roots must be noted as they are attached, and who is told of each. */
  notesRoots: boolean;
  onRoot?(root: ShadowRoot): void;
  /** Told when a listener that we called has returned. */
  afterCall?(listener: Listener, event: Event): void;
  /** Removes what the DOM has added to an event. */
  clean?(event: Event): void;
}

/** A window, and all that we know of it. */
export interface Realm extends ViewRealm, ListenerRealm {
  delivery: DeliveryRules;
  /** Optimisation: the types that have had a capture listener which may be late, below the document. */
  capturedTypes: Record<string, boolean | undefined>;
}
