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

/** `lists` is what a target has under `listeners`, or under `listenerOptions`. */
export const listOf = <V>(
  lists: Members,
  type: string,
  capture: boolean | undefined,
): V[] | undefined => (capture ? lists.capturing : lists.bubbling).get(type);

/** Optimisation: listeners mostly leave from either end, where nothing needs to move. */
const takeOut = <V>(list: V[], index: number): V =>
  (index === list.length - 1 ? list.pop() : index ? list.splice(index, 1)[0] : list.shift())!;

/** Its own `removeEventListener` heeds neither the capture flag nor a dispatch under way. */
export function removeListener(
  keys: Keys,
  target: Members,
  type: string,
  callback: unknown,
  capture: boolean | undefined,
): void {
  const callbacks = listOf(target[keys.listeners], type, capture) || [];
  const index = callbacks.indexOf(callback);
  if (index < 0) return;
  takeOut(callbacks, index);
  const options = takeOut(listOf<Options>(target[keys.listenerOptions], type, capture)!, index);
  if ('afterHandler' in options) options.removed = true;
}

// Optimisation: a name made anew for each node of a path must be hashed anew.
let lastType: string;
let name: string;

/** The target's `on…` handler, by happy-dom's rule of which targets have any. */
function handlerOf(keys: Keys, target: Members, type: string): unknown {
  if (type !== lastType) name = 'on' + (lastType = type).toLowerCase();
  const handlers = target[keys.propertyEventListeners];
  if (handlers) return handlers.get(name) || target[name];
  return has(target, name) && target.constructor.name !== 'EventTarget' && target[name];
}

export const hasListeners = (
  keys: Keys,
  target: Members,
  type: string,
  capture: boolean,
): unknown =>
  listOf(target[keys.listeners], type, capture) || (!capture && handlerOf(keys, target, type));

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
    target[keys.listeners],
    type,
    capture,
  );
  let handlerIsDue = !capture && !!handlerOf(keys, target, type);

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
    const allOptions = listOf<Options>(target[keys.listenerOptions], type, capture)!.slice();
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
