// Listeners stay in happy-dom's own lists, so none is lost on install or uninstall.
import { PRIVATE_TYPE, type Callback, type Win } from '../../core/host';
import { includes } from '../../support/arrays';
import { has, read, write } from '../../support/objects';
import { runHandler } from '../native/handlers';
import type { Keys } from './internals';

/** What happy-dom keeps beside each callback. Before install, that is the caller's own object. */
export interface KeptOptions extends AddEventListenerOptions {
  removed?: boolean;
  /** Whether the target had its `on…` handler before this listener. */
  afterHandler?: boolean;
}

type Lists<Value> = Record<'capturing' | 'bubbling', Map<string, Value[]>>;

function listOf<Value>(
  target: EventTarget,
  key: symbol,
  type: string,
  capture: boolean,
): Value[] | undefined {
  const lists = read(target, key) as Lists<Value>;
  return (capture ? lists.capturing : lists.bubbling).get(type);
}

export const optionsOf = (
  keys: Keys,
  target: EventTarget,
  type: string,
  capture: boolean,
): KeptOptions[] => listOf<KeptOptions>(target, keys.listenerOptions, type, capture) || [];

/** Its own `removeEventListener` heeds neither the capture flag nor a dispatch under way. */
export function removeListener(
  keys: Keys,
  target: EventTarget,
  type: string,
  callback: unknown,
  capture: boolean,
): void {
  const callbacks = listOf(target, keys.listeners, type, capture) || [];
  const index = callbacks.indexOf(callback);
  if (index < 0) return;
  callbacks.splice(index, 1);
  const options = optionsOf(keys, target, type, capture).splice(index, 1)[0]!;
  if ('afterHandler' in options) options.removed = true;
}

/** The target's `on…` handler, by happy-dom's rule of which targets have any. */
export function handlerOf(keys: Keys, target: EventTarget, name: string): unknown {
  const handlers = read(target, keys.propertyEventListeners) as Map<string, unknown> | undefined;
  if (handlers) return handlers.get(name) || read(target, name);
  return has(target, name) && target.constructor.name !== 'EventTarget' && read(target, name);
}

/** Hands an error to happy-dom, which reports it or throws it, as its settings say. */
function report(window: Win, error: unknown): void {
  const reporter = new window.EventTarget();
  reporter.addEventListener(PRIVATE_TYPE, () => {
    throw error;
  });
  reporter.dispatchEvent(new window.Event(PRIVATE_TYPE));
}

function guarded(keys: Keys, target: EventTarget, event: Event, action: () => unknown): void {
  if (read(event, keys.immediatePropagationStopped)) return;
  const window = read(target, keys.window) as Win;
  function fail(error: unknown): void {
    // To report the failure of an error listener would call it again.
    if (target === window && event.type === 'error') throw error;
    report(window, error);
  }
  try {
    const result = action();
    if (result instanceof Promise) result.catch(fail);
  } catch (error) {
    fail(error);
  } finally {
    write(event, keys.isInPassiveEventListener, false);
  }
}

/** https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke */
export function runListeners(
  keys: Keys,
  target: EventTarget,
  event: Event,
  capture: boolean,
  handlerName: string,
): void {
  const { type } = event;
  const callbacks = listOf<Callback>(target, keys.listeners, type, capture);
  let handlerIsDue = !capture && !!handlerOf(keys, target, handlerName);
  function runHandlerOnce(): void {
    if (handlerIsDue)
      guarded(keys, target, event, () =>
        runHandler(handlerOf(keys, target, handlerName), target, event),
      );
    handlerIsDue = false;
  }

  const allOptions = callbacks && optionsOf(keys, target, type, capture).slice();
  callbacks?.slice().forEach((callback, index) => {
    const options = allOptions![index]!;
    if (options.afterHandler) runHandlerOnce();
    if ('afterHandler' in options ? options.removed : !includes(callbacks, callback)) return;
    guarded(keys, target, event, () => {
      if (options.once) removeListener(keys, target, type, callback, capture);
      write(event, keys.isInPassiveEventListener, !!options.passive);
      return typeof callback === 'function'
        ? callback.call(target, event)
        : callback.handleEvent(event);
    });
  });
  runHandlerOnce();
}
