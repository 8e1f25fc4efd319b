import type { Callback, Host } from '../core/host';
import type { Zone, Zones } from './zones';

/** https://dom.spec.whatwg.org/#concept-event-listener */
export interface Listener {
  readonly realm: ListenerRealm;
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

/** The options that the engine honours. Without `capture`, it takes any object for true. */
export type KnownOptions = Record<keyof AddEventListenerOptions, boolean>;

/** Repairs and hosts fill these in. */
export interface ListenerRules {
  /** Which of the page's listeners need a wrapper. */
  wrap: ((target: EventTarget, capture: boolean) => boolean)[];
  knownOptions: KnownOptions;
  /** Whether `signal` is honoured although the engine ignores it. */
  suppliesSignal: boolean;
  /** Told of each listener that we keep. */
  onAdd: ((listener: Listener) => void)[];
}

/** What this folder needs to know of a window. */
export interface ListenerRealm {
  host: Host;
  listeners: ListenerRules;
  isInstalled: boolean;
  /** zone.js, if it was there before us. */
  zones: Zones | undefined;
  /** What a wrapper does when the engine calls it. */
  takeTurn(listener: Listener, receiver: EventTarget, event: Event): unknown;
}
