import type { Maybe, Tree } from '../core/tree';
import type { Members } from '../support/members';

export type Win = Window & typeof globalThis & Members;

export const ADD = 'addEventListener';
export const REMOVE = 'removeEventListener';
export const DISPATCH = 'dispatchEvent';

/** The type of the events that we send to ourselves. */
export const PRIVATE_TYPE = 'shadow-retarget';

/** Calls one of the three EventTarget methods. */
export type Caller = (
  target: EventTarget,
  name: string,
  first: unknown,
  second?: unknown,
  third?: unknown,
) => unknown;

/** One kind of DOM. */
export interface Host extends Tree<EventTarget> {
  /** The window as it appears on paths. A test runner's global object only stands for it. */
  win: Win;
  /** Whether our patches are in force, so that all of the page's listeners are our concern. */
  installed?: boolean;
  /** The prototypes that own the engine's methods. */
  holders: Members[];
  /** The methods of the engine, which does the dispatching. */
  callEngine: Caller;
  /** The methods that the page would be calling without us. */
  callPage: Caller;
  /** Runs the listeners that are not ours, at a node that the engine does not visit. */
  runSkipped(target: Members, event: Event, capture: boolean): void;

  // The rest is for a DOM whose engine does not follow its shadow trees.

  /** zone.js, if it was there first. */
  zones?: Members;
  /** The node that the engine visits after this one. */
  engineParent?(node: Members): Maybe<EventTarget>;
  /** Whether the engine would refuse this target. */
  isVirtual?(target: EventTarget): boolean;
  /** Brings the engine's tree up to date. */
  settle?(): void;
  /** Removes what the DOM has added to an event. */
  clean?(event: Members): void;
  /** Stands in for an engine that can take no part: every step is then ours to run. */
  drive?(event: Event, runSteps: () => void): void;
}
