// What each folder here gives to the list in `index.ts`.
import type { Dom, Methods, Win } from '../core/dom';
import type { Realm } from '../core/records';
import type { Patcher } from '../support/patches';

export interface Installing {
  patcher: Patcher;
  realm: Realm;
  /** The object that `install` was given. It may only stand for the DOM's window. */
  global: Win;
  /** Whether events are to have `relatedTargets`. */
  lists: boolean;
  /** Is told of each type that is listened for, if `addEventListener` is patched. */
  onListen(type: unknown): void;
  /** Undoes the patches, and installs again. */
  restart(): void;
}

/** What probes work with. */
export interface Lab {
  window: Win;
  /** The engine's methods, past any emulation. */
  engine: Methods;
  /** Gives an element a shadow tree, and returns the one node in that. Missing if the DOM has none. */
  shadowChild: ((host: Element, mode?: ShadowRootMode) => HTMLElement) | undefined;
}

/** How one defect is found and repaired, in any DOM or in one. */
export interface Repair {
  /** Whether the window has the defect. It throws if it cannot tell. */
  probe(lab: Lab): boolean;
  /** Sets the rules that repair it, for the polyfill and the ponyfill alike. */
  configure?(realm: Realm, lab: Lab): void;
  /** What only the polyfill does. */
  patch?(installing: Installing): void;
  /** False where the DOM's internals are not what we know. The defect is then unrepairable. */
  canPatch?(): boolean;
  /** Whether the repair consists in replacing an event's getters. */
  needsGetters?: boolean;
  /** Whether this defect rules out another's repair, or its own. */
  blocks?(other: Repair, dom: Dom): boolean;
}

/** By the name of the defect. */
export type Repairs = Record<string, Repair | undefined>;

/** One window of a DOM that we recognise. */
export interface Adapter {
  dom: Dom;
  /** For the defects that lie in this DOM's own members. */
  repairs: Repairs;
  /** For the probes. It is missing if the DOM has no shadow trees. */
  attachShadow?(element: Element, mode: ShadowRootMode): ShadowRoot;
  /** Sets the rules that this DOM needs, whatever its defects. */
  configure(realm: Realm): void;
  /** Returns whether the window's own methods now serve every event, lists included. */
  patch(installing: Installing): boolean;
}

/** How to notice a DOM that loads after us. */
export interface Arrival {
  isLoaded(window: Win): boolean;
  /** Is told of each type that is listened for. If the DOM is loading, it restarts once that is over. */
  onListen(type: unknown, installing: Pick<Installing, 'patcher' | 'global' | 'restart'>): void;
}

export interface DomKind {
  /** Undefined unless the window is positively of this DOM. Missing for a DOM left to a full copy. */
  adapt?(window: Win): Adapter | undefined;
  /** Is told of the defects that an installation leaves, in a window that may be of another DOM. */
  onStandDown?(window: Win, defects: string[]): void;
  arrival?: Arrival;
}
