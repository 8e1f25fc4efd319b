// What an installation leaves on its window. Copies of every version read it, so its shape must stay.
import { PRIVATE_TYPE, type Win } from '../core/dom';
import { read } from '../support/objects';
import type { Patcher } from '../support/patches';
import type { Diagnosis } from './diagnosis';

export interface Installation {
  /** The names of the defects that were repaired, as `diagnose` gives them. */
  repairs: string[];
  /** Puts back every member that was patched. Listeners stay, and can be removed. */
  uninstall(): void;
}

export interface Mark {
  installation: Installation;
  diagnose(): Diagnosis[];
  /** Whether the window's own methods serve every event, lists included. */
  isComplete: boolean;
  /** False once a test runner has given its global object to another window, or a DOM has loaded. */
  isCurrent(): boolean;
  /** A full copy leaves its `install` here. A native one calls it if another DOM loads later. */
  giveWayTo?(install: () => Installation): void;
}

/** Older copies leave out the last entries. */
// eslint-disable-next-line no-restricted-syntax -- this shape is released
type StoredMark = [
  Installation,
  Mark['diagnose'],
  boolean | number,
  Mark['isCurrent']?,
  Mark['giveWayTo']?,
];

const key = (): symbol | string =>
  typeof Symbol === 'function' ? Symbol.for(PRIVATE_TYPE) : PRIVATE_TYPE;

export function readMark(window: Win): Mark | undefined {
  const stored = read(window, key()) as StoredMark | undefined;
  return (
    stored && {
      installation: stored[0],
      diagnose: stored[1],
      isComplete: !!stored[2],
      isCurrent: stored[3] || (() => true),
      giveWayTo: stored[4],
    }
  );
}

export function currentMark(window: Win): Mark | undefined {
  const mark = readMark(window);
  return mark?.isCurrent() ? mark : undefined;
}

export function leaveMark(patcher: Patcher, window: Win, mark: Mark): void {
  const { installation, diagnose, isComplete, isCurrent, giveWayTo } = mark;
  const value: StoredMark = [installation, diagnose, isComplete, isCurrent, giveWayTo];
  patcher.define(window, key(), { value, enumerable: false });
}
