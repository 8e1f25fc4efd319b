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
  /** False once a test runner has given its global object to another window. */
  isCurrent(): boolean;
}

/** Older copies leave out the last entry. */
// eslint-disable-next-line no-restricted-syntax -- this shape is released
type StoredMark = [Installation, Mark['diagnose'], boolean | number, Mark['isCurrent']?];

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
    }
  );
}

export function currentMark(window: Win): Mark | undefined {
  const mark = readMark(window);
  return mark?.isCurrent() ? mark : undefined;
}

export function leaveMark(patcher: Patcher, window: Win, mark: Mark): void {
  const value: StoredMark = [mark.installation, mark.diagnose, mark.isComplete, mark.isCurrent];
  patcher.define(window, key(), { value, enumerable: false });
}
