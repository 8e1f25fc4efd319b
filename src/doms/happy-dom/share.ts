// Patches of the prototypes that all of happy-dom's windows share.
import { PRIVATE_TYPE, type Win } from '../../core/dom';
import { discard, read, write } from '../../support/objects';
import { createPatcher, type Patcher } from '../../support/patches';
import { weakMap } from '../../support/weak-map';

export interface User {
  window: Win;
  patcher: Patcher;
}

interface Share {
  patcher: Patcher;
  count: number;
  result?: unknown;
}

/** A window's part in the shares. It does not keep the window alive, and can end without it. */
interface Membership {
  window: WeakRef<Win>;
  shares: Share[];
}

const shares = /* @__PURE__ */ weakMap<object, Share>();
const memberships = /* @__PURE__ */ weakMap<Win, { patcher: Patcher; membership: Membership }>();
let members: Set<Membership> | undefined;

function leave(membership: Membership): void {
  members!.delete(membership);
  for (const shared of membership.shares.splice(0).reverse()) {
    shared.count--;
    if (shared.count) continue;
    shared.patcher.undo();
    shared.result = undefined;
  }
}

function membershipOf({ window, patcher }: User): Membership {
  const found = memberships.get(window);
  if (found) return found.membership;
  const membership: Membership = { window: new WeakRef(window), shares: [] };
  memberships.set(window, { patcher, membership });
  members ||= new Set();
  members.add(membership);
  patcher.onUndo(() => {
    memberships.set(window, undefined);
    leave(membership);
    members!.forEach((other) => other.window.deref() || leave(other));
  });
  return membership;
}

/** Lays patches for the first window that needs them, and lifts them after the last. */
export function share<Result>(user: User, key: object, lay: (shared: Patcher) => Result): Result {
  const shared = shares.get(key) || { patcher: createPatcher('prototypes'), count: 0 };
  shares.set(key, shared);
  membershipOf(user).shares.push(shared);
  shared.count++;
  if (shared.count === 1) shared.result = lay(shared.patcher);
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
  window !== next && (window.closed || (runsTestFile(next) && runsTestFile(window)));

function release(window: Win): void {
  memberships.get(window)!.patcher.undo();
  // These were bound as the window was made, to the patches of a still earlier copy.
  for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent']) {
    discard(window, name);
  }
}

function releaseAllBut(next: Win): void {
  members!.forEach((membership) => {
    const window = membership.window.deref();
    if (!window) leave(membership);
    else if (isFinished(window, next)) release(window);
  });
}

export function offerRelease(holder: EventTarget): void {
  write(holder.dispatchEvent, releaseKey(), releaseAllBut);
}

export function releaseFinishedWindows(holder: EventTarget, next: Win): void {
  (read(holder.dispatchEvent, releaseKey()) as ((next: Win) => void) | undefined)?.(next);
}
