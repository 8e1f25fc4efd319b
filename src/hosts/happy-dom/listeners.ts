// Listeners stay in happy-dom's own lists, so none is lost on install or uninstall.
import type { Members } from '../../support/members';
import { has } from '../../support/objects';
import { PRIVATE_TYPE, type Win } from '../host';
import { runHandler } from '../native';
import type { Keys } from './internals';

/** What happy-dom keeps beside each callback. Before install, that is the caller's own object. */
export interface Options extends AddEventListenerOptions {
  removed?: boolean;
  /** Whether the target had its `on…` handler before this listener. */
  afterHandler?: boolean;
}

export const listOf = <V>(
  key: symbol,
  target: Members,
  type: string,
  capture: boolean | undefined,
): V[] | undefined => target[key][capture ? 'capturing' : 'bubbling'].get(type);

/** Its own `removeEventListener` heeds neither the capture flag nor a dispatch under way. */
export function removeListener(
  keys: Keys,
  target: Members,
  type: string,
  callback: unknown,
  capture: boolean | undefined,
): void {
  const callbacks = listOf(keys.listeners, target, type, capture) || [];
  const index = callbacks.indexOf(callback);
  if (index < 0) return;
  callbacks.splice(index, 1);
  const options = listOf<Options>(keys.listenerOptions, target, type, capture)!.splice(
    index,
    1,
  )[0]!;
  if ('afterHandler' in options) options.removed = true;
}

/** The target's `on…` handler, by happy-dom's rule of which targets have any. */
function handlerOf(keys: Keys, target: Members, type: string): unknown {
  const name = 'on' + type.toLowerCase();
  const handlers = target[keys.propertyEventListeners];
  if (handlers) return handlers.get(name) || target[name];
  return has(target, name) && target.constructor.name !== 'EventTarget' && target[name];
}

/** Hands an error to happy-dom, which reports it or throws it, as its settings say. */
function report(window: Win, error: unknown): void {
  const reporter = new window.EventTarget();
  reporter.addEventListener(PRIVATE_TYPE, () => {
    throw error;
  });
  reporter.dispatchEvent(new window.Event(PRIVATE_TYPE));
}

/** https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke */
export function runListeners(
  keys: Keys,
  target: EventTarget & Members,
  event: Event & Members,
  capture: boolean,
): void {
  const { type } = event;
  const callbacks = listOf<EventListenerOrEventListenerObject>(
    keys.listeners,
    target,
    type,
    capture,
  );
  let handlerIsDue = !capture && !!handlerOf(keys, target, type);
  if (!callbacks && !handlerIsDue) return;

  const window: Win = target[keys.window];
  function run(action: () => unknown): void {
    if (event[keys.immediatePropagationStopped]) return;
    try {
      const result = action();
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    } finally {
      event[keys.isInPassiveEventListener] = false;
    }
  }
  function fail(error: unknown): void {
    // To report the failure of an error listener would call it again.
    if (target === window && type === 'error') throw error;
    report(window, error);
  }
  function runHandlerOnce(): void {
    if (handlerIsDue) run(() => runHandler(handlerOf(keys, target, type), target, event));
    handlerIsDue = false;
  }

  if (callbacks) {
    const allOptions = listOf<Options>(keys.listenerOptions, target, type, capture)!.slice();
    callbacks.slice().forEach((callback, index) => {
      const options = allOptions[index]!;
      if (options.afterHandler) runHandlerOnce();
      if ('afterHandler' in options ? options.removed : callbacks.indexOf(callback) < 0) return;
      run(() => {
        if (options.once) removeListener(keys, target, type, callback, capture);
        event[keys.isInPassiveEventListener] = !!options.passive;
        return typeof callback === 'function'
          ? callback.call(target, event)
          : (callback as unknown as Members).handleEvent!(event);
      });
    });
  }
  runHandlerOnce();
}
