// Listeners stay in happy-dom's own lists, so none is lost on install or uninstall.
import type { Callback, Options } from '../../../core/dom';
import { flatten, flattenMore } from '../../../listeners/options';
import { includes, last } from '../../../support/arrays';
import { hasHandler, watchHandler } from './handlers';
import { fieldsOf, type Keys, type Lists } from '../internals';

export type Listen = (
  this: EventTarget,
  type: string,
  callback: Callback,
  options?: Options,
) => void;

/** The two methods that lie beneath our patches. A library may have patched them before us. */
export interface Beneath {
  addEventListener: Listen;
  removeEventListener: Listen;
}

export type ListenSteps = (
  keys: Keys,
  beneath: Beneath,
  target: EventTarget,
  type: string,
  callback: Callback,
  given: Options,
) => void;

/** What happy-dom keeps beside each callback. Before install, that is the caller's own object. */
export interface KeptOptions extends AddEventListenerOptions {
  /** Whether the target had its `on…` handler before this listener. */
  afterHandler?: boolean;
}

/** The listeners of one type and phase. These are happy-dom's live arrays. */
export interface List {
  callbacks: Callback[];
  options: KeptOptions[];
}

function phaseOf<Value>(target: EventTarget, key: symbol, capture: boolean): Map<string, Value[]> {
  const lists = fieldsOf(target)[key] as Lists<Value>;
  return capture ? lists.capturing : lists.bubbling;
}

/** Optimisation: most targets have no listeners, and a size costs less than a look-up. */
function callbacksOf(
  keys: Keys,
  target: EventTarget,
  type: string,
  capture: boolean,
): Callback[] | undefined {
  const lists = fieldsOf(target)[keys.listeners] as Lists<Callback>;
  const byType = capture ? lists.capturing : lists.bubbling;
  return byType.size ? byType.get(type) : undefined;
}

export function listOf(
  keys: Keys,
  target: EventTarget,
  type: string,
  capture: boolean,
): List | undefined {
  const callbacks = callbacksOf(keys, target, type, capture);
  if (!callbacks?.length) return undefined;
  const options = phaseOf<KeptOptions>(target, keys.listenerOptions, capture).get(type)!;
  return { callbacks, options };
}

export function removeFrom(list: List | undefined, callback: Callback): void {
  const index = list ? list.callbacks.indexOf(callback) : -1;
  if (index < 0) return;
  list!.callbacks.splice(index, 1);
  list!.options.splice(index, 1);
}

/** A handler that is set to null and back comes after the listeners that are there. */
function keepPlaceOfHandler(keys: Keys, target: EventTarget, type: string): void {
  watchHandler(keys, target, type, (cleared) => {
    for (const options of listOf(keys, target, cleared, false)?.options || []) {
      if (options.afterHandler) options.afterHandler = false;
    }
  });
}

/** https://dom.spec.whatwg.org/#add-an-event-listener */
export const addListener: ListenSteps = (keys, beneath, target, type, callback, given) => {
  const { capture, once, passive, signal } = flattenMore(given);
  if (!callback || signal?.aborted) return;
  const afterHandler = !capture && hasHandler(keys, target, type);
  if (afterHandler) keepPlaceOfHandler(keys, target, type);
  const kept: KeptOptions = { capture, once, passive, afterHandler };
  if (!signal) return beneath.addEventListener.call(target, type, callback, kept);
  const listEndingInIt = (): List | undefined => {
    const list = listOf(keys, target, type, capture);
    return list && last(list.options) === kept ? list : undefined;
  };
  // A library beneath us must find the signal. happy-dom, which looks after it has added the listener,
  // must not: it would remove the callback from either phase, even if that was added anew.
  const get = (): AbortSignal | undefined => (listEndingInIt() ? undefined : signal);
  Object.defineProperty(kept, 'signal', { get, set() {}, enumerable: true, configurable: true });
  beneath.addEventListener.call(target, type, callback, kept);
  const list = listEndingInIt();
  if (!list) return;
  const added = last(list.callbacks)!;
  signal.addEventListener('abort', () => {
    if (list.options[list.callbacks.indexOf(added)] !== kept) return;
    if (added === callback) removeFrom(list, added);
    // The library has added a function of its own, which may serve other listeners too.
    else beneath.removeEventListener.call(target, type, callback, capture);
  });
};

/** happy-dom's own method ignores the capture flag, so it serves only where that does not matter. */
export const removeListener: ListenSteps = (keys, beneath, target, type, callback, given) => {
  const capture = flatten(given);
  const others = callbacksOf(keys, target, type, !capture);
  if (others && includes(others, callback))
    removeFrom(listOf(keys, target, type, capture), callback);
  else beneath.removeEventListener.call(target, type, callback, given);
};

/** For `document.open()`, which counts on the capture flag being ignored. */
export function eraseCaptureListeners(keys: Keys, target: EventTarget): void {
  for (const key of [keys.listeners, keys.listenerOptions]) {
    phaseOf(target, key, true).forEach((entries) => entries.splice(0));
  }
}
