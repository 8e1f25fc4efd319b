// What each folder here gives to the list in `index.ts`.
import type { Host, Win } from '../core/host';
import type { Realm } from '../delivery/types';
import type { Patcher } from '../support/patches';

export interface Installing {
  patcher: Patcher;
  realm: Realm;
  /** The object that `install` was given. It may only stand for the host's window. */
  global: Win;
  /** Whether events are to have `relatedTargets`. */
  lists: boolean;
  /** Is told of each type that is listened for, if `addEventListener` is patched. */
  onListen(type: unknown): void;
  /** Installs again, once the patches have been undone. */
  restart(): void;
}

/** What one DOM knows of a defect that lies in its own members. */
export interface Remedy {
  /** Whether the window has the defect. If this throws, only this repair stands down. */
  probe(): boolean;
  /** False where the DOM's internals are not what we know. The defect is then unrepairable. */
  canPatch?(): boolean;
  patch(installing: Installing): void;
}

/** By the name of the defect. */
export type Remedies = Record<string, Remedy | undefined>;

/** One window of a DOM that we recognise. */
export interface Adapter {
  host: Host;
  remedies: Remedies;
  /** For the probes. It is missing if the DOM has no shadow trees. */
  attachShadow?(element: Element, mode: ShadowRootMode): ShadowRoot;
  /** Sets the rules that this DOM needs, whatever its defects. */
  configure(realm: Realm): void;
  /** Returns whether the window's own methods now serve every event, lists included. */
  patch(installing: Installing): boolean;
}

export interface Dom {
  /** Undefined unless the window is positively of this DOM. */
  adapt(window: Win): Adapter | undefined;
  /** For a DOM that can load after us. Given a type that is listened for, says whether it is doing so. */
  isArriving?(window: Win, type: unknown): boolean;
  /** Calls `restart` as soon as it has finished. */
  awaitArrival?(patcher: Patcher, window: Win, restart: () => void): void;
}
