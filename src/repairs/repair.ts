import type { Host, Win } from '../core/host';
import type { Realm } from '../delivery/types';
import type { Patcher } from '../support/patches';
import type { Lab } from './lab';

/** One defect of engines, and what we do about it. */
export interface Repair {
  /** Released: `diagnose` and `install` give it to programs. */
  name: string;
  description: string;
  /**
   * Whether the engine has the defect. It throws if it cannot tell, and the window is then left alone.
   * A defect in a DOM's own members has none here: each DOM that may have it supplies a `Remedy`.
   */
  probe?(lab: Lab): boolean;
  /** Sets the rules that repair it, for the polyfill and the ponyfill alike. */
  configure?(realm: Realm, lab: Lab): void;
  /** What only the polyfill does. */
  patch?(patcher: Patcher, window: Win, realm: Realm): void;
  /** Whether the repair consists in replacing an event's getters. */
  needsGetters?: boolean;
  /** Whether this defect rules out another's repair, or its own. */
  blocks?(other: Repair, host: Host): boolean;
}

/** For an engine that gets most events wrong: every listener has a wrapper, and every event our getters. */
export function coverEverything({ views, listeners }: Realm): void {
  listeners.wrap.unshift(() => true);
  listeners.suppliesSignal = !listeners.knownOptions.signal;
  views.coversFiredEvents = true;
}
