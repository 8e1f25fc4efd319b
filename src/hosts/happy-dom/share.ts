// Patches of the prototypes that all of happy-dom's windows share.
import { PRIVATE_TYPE, type Win } from '../../core/host';
import { remove } from '../../support/arrays';
import { discard, read, write } from '../../support/objects';
import { createPatcher, type Patcher } from '../../support/patches';
import { weakMap } from '../../support/weak-map';

export interface User {
  window: Win;
  patcher: Patcher;
}

interface Share {
  patcher: Patcher;
  users: User[];
  result?: unknown;
}

const shares = /* @__PURE__ */ weakMap<object, Share>();

/** Lays patches for the first window that needs them, and lifts them after the last. */
export function share<Result>(user: User, key: object, lay: (shared: Patcher) => Result): Result {
  const shared = shares.get(key) || { patcher: createPatcher('prototypes'), users: [] };
  shares.set(key, shared);
  shared.users.push(user);
  user.patcher.onUndo(() => {
    remove(shared.users, user);
    if (!shared.users.length) shared.patcher.undo();
  });
  if (shared.users.length === 1) shared.result = lay(shared.patcher);
  return shared.result as Result;
}

// Jest and Vitest's `vm` pools load this library anew for each test file, but happy-dom once. So that
// patches do not pile up and keep every window alive, each copy lets the next one uninstall it from
// finished windows.
const releaseKey = (): symbol => Symbol.for(PRIVATE_TYPE + ' release');

const runsTestFile = (window: Win): boolean =>
  Symbol.for('jest-native-promise') in window || '__vitest_worker__' in window;

/** Neither runner manages to close a window, but each is done with one before it makes the next. */
const isFinished = (window: Win, next: Win): boolean =>
  window !== next && (window.closed || (runsTestFile(window) && runsTestFile(next)));

function release({ window, patcher }: User): void {
  patcher.undo();
  // These were bound as the window was made, to the patches of a still earlier copy.
  for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent']) {
    discard(window, name);
  }
}

export function offerRelease(holder: EventTarget): void {
  const { users } = shares.get(holder)!;
  write(holder.dispatchEvent, releaseKey(), (next: Win) =>
    users.filter(({ window }) => isFinished(window, next)).forEach(release),
  );
}

export function releaseFinishedWindows(holder: EventTarget, next: Win): void {
  (read(holder.dispatchEvent, releaseKey()) as ((next: Win) => void) | undefined)?.(next);
}
