// Cancelling, where the engine's idea of what is passive is not the listener's.
import { has } from '../support/objects';
import { createPatcher } from '../support/patches';
import type { Dispatch } from '../views/dispatch';

/** Makes an event ignore being cancelled, and returns what ends that. */
export function ignoreCancelling(event: Event): () => void {
  const patcher = createPatcher('instances');
  const ignore = (): void => {};
  const { returnValue } = event;
  if (!has(event, 'preventDefault')) patcher.method(event, 'preventDefault', () => ignore);
  if (!has(event, 'returnValue')) {
    patcher.define(event, 'returnValue', { get: () => returnValue, set: ignore });
  }
  return patcher.undo;
}

/** By the depth of the dispatch: what hands a deferred cancel to the engine. */
const deferred: ((() => void) | undefined)[] = [];

/** Returns whether the dispatch had a cancel that the engine did not know of. */
export function finishCancelling({ depth }: Dispatch): boolean {
  const finish = deferred[depth];
  if (!finish) return false;
  deferred[depth] = undefined;
  finish();
  return true;
}

/** Whichever pass the engine makes next gets a listener that is not passive. */
function cancelInNextPass(dispatch: Dispatch, stopPretending: () => void): void {
  const { realm, event, type } = dispatch;
  const { engine, events } = realm.host;
  const path = events.composedPath(event);
  const listener = (): void => void finishCancelling(dispatch);
  function inEachPass(method: typeof engine.addEventListener): void {
    for (const node of path) {
      for (const capture of [true, false])
        method(node, type, listener, { capture, passive: false });
    }
  }
  inEachPass(engine.addEventListener);
  deferred[dispatch.depth] = () => {
    inEachPass(engine.removeEventListener);
    stopPretending();
    event.preventDefault();
  };
}

/**
 * For a listener that is not passive, but is called in a turn that is. The engine would ignore its
 * cancel, so the event only shows that until the engine can be told. Returns what ends the call.
 */
export function deferCancelling(dispatch: Dispatch): (() => void) | undefined {
  const { event } = dispatch;
  if (!event.cancelable || event.defaultPrevented) return undefined;
  const patcher = createPatcher('instances');
  let isCancelled = false;
  const cancel = (): void => {
    isCancelled = true;
  };
  if (!has(event, 'preventDefault')) patcher.method(event, 'preventDefault', () => cancel);
  patcher.define(event, 'defaultPrevented', { get: () => isCancelled });
  patcher.define(event, 'returnValue', {
    get: () => !isCancelled,
    set: (value: boolean) => value || cancel(),
  });
  return () => (isCancelled ? cancelInNextPass(dispatch, patcher.undo) : patcher.undo());
}
