// The listeners that we keep, by target, in the order of adding.
import { PRIVATE_TYPE, type Dom } from '../core/dom';
import type { Listener } from '../core/records';
import { remove } from '../support/arrays';
import { weakMap } from '../support/weak-map';

interface Entry {
  listeners: Listener[];
  /** Only for a window or its document, while that has listeners. */
  check: ErasureCheck | undefined;
}

interface ErasureCheck {
  wasErased(): boolean;
  end(): void;
}

const entries = /* @__PURE__ */ weakMap<object, Entry>();

/**
 * A frame keeps its window object when it navigates, but its location ends with the page. So does a
 * hidden property, which serves where there is no `WeakMap`.
 */
export function keyOf(target: EventTarget): object {
  const isWindow = (target as Window).window === target;
  return (isWindow && typeof WeakMap === 'function' && (target as Window).location) || target;
}

/** `document.open()` erases listeners without a word. One of ours shows whether they are still there. */
function checkForErasure(dom: Dom, target: EventTarget): ErasureCheck | undefined {
  const { window, own, events } = dom;
  const { document } = window;
  if (target !== window && target !== document) return undefined;
  let root = document.documentElement;
  let wasErased = false;
  let hasAnswered = false;
  const answer = (): void => {
    hasAnswered = true;
  };
  own.addEventListener(target, PRIVATE_TYPE, answer, false);
  return {
    wasErased() {
      // Optimisation: opening a document replaces its element.
      if (root !== document.documentElement) {
        root = document.documentElement;
        hasAnswered = false;
        // A sentinel may hear this too and ask again, so the verdict must wait.
        own.dispatchEvent(target, events.createPrivate());
        wasErased = !hasAnswered;
      }
      return wasErased;
    },
    end: () => own.removeEventListener(target, PRIVATE_TYPE, answer, false),
  };
}

export function register(listener: Listener): void {
  const key = keyOf(listener.target);
  let entry = entries.get(key);
  if (!entry) {
    entry = { listeners: [], check: undefined };
    entries.set(key, entry);
  }
  entry.check ||= checkForErasure(listener.realm.dom, listener.target);
  entry.listeners.push(listener);
}

export function unregister(listener: Listener): void {
  const entry = entries.get(keyOf(listener.target));
  listener.removed = true;
  for (const action of listener.onRemove) action(listener);
  if (!entry) return;
  remove(entry.listeners, listener);
  if (entry.listeners.length || !entry.check) return;
  entry.check.end();
  entry.check = undefined;
}

const NO_LISTENERS: Listener[] = [];

/** The live list, of every type. */
export function listenersOf(target: EventTarget): readonly Listener[] {
  const entry = entries.get(keyOf(target));
  if (entry?.check?.wasErased()) entry.listeners.slice().forEach(unregister);
  return entry ? entry.listeners : NO_LISTENERS;
}

/** With no callback, it finds the first listener of that type and kind. */
export function findListener(
  target: EventTarget,
  type: string,
  capture: boolean,
  callback?: unknown,
): Listener | undefined {
  for (const listener of listenersOf(target)) {
    // A library beneath us knows it by its wrapper, as zone.js does in `removeAllListeners`.
    const isOfCallback =
      !callback || listener.callback === callback || listener.wrapper === callback;
    if (isOfCallback && listener.capture === capture && listener.type === type) return listener;
  }
  return undefined;
}
