// Calls the listeners of one target.
import type { Callback } from '../../../core/dom';
import { hasZoneListeners } from '../../../listeners/zones';
import { isObject } from '../../../support/objects';
import { setCanceledFlag } from '../events/members';
import { handlerOf } from './handlers';
import { fieldsOf } from '../internals';
import { listOf, removeFrom, type List } from './listeners';
import { callAsListener } from './originals';
import { isCancelledBy } from './results';
import type { Repaired } from '../windows';

/** An event at one of its targets. */
export interface Visit {
  repaired: Repaired;
  event: Event;
  type: string;
  handlerName: string;
  node: EventTarget;
  isInShadowTree: boolean;
}

/** happy-dom does not report the failure of an error listener, which that would call again. */
const isReported = ({ repaired, node, type }: Visit): boolean =>
  node !== repaired.global || type !== 'error';

function report(visit: Visit, error: unknown): void {
  if (!isReported(visit)) throw error;
  callAsListener(visit.repaired, () => {
    throw error;
  });
}

/** zone.js finds its listeners by `this`, which must then be the object that it keeps them on. */
const receiverOf = ({ repaired: { window, global }, node, type }: Visit): EventTarget =>
  node === global && global !== window && hasZoneListeners(window, type) ? window : node;

/** Errors and promises go to happy-dom. What becomes of them depends on its version and settings. */
function call(visit: Visit, callback: Callback, passive: boolean): unknown {
  const { repaired, event } = visit;
  const { keys, currentEvent } = repaired;
  let result: unknown;
  if (!visit.isInShadowTree) repaired.currentEvent = event;
  if (passive) fieldsOf(event)[keys.isInPassiveEventListener] = true;
  try {
    result =
      typeof callback === 'function'
        ? Function.prototype.call.call(callback, receiverOf(visit), event)
        : callback.handleEvent(event);
  } catch (error) {
    report(visit, error);
  } finally {
    if (passive) fieldsOf(event)[keys.isInPassiveEventListener] = false;
    repaired.currentEvent = currentEvent;
  }
  if (isObject(result) && 'then' in result && isReported(visit)) {
    callAsListener(repaired, () => result);
  }
  return result;
}

const isStoppedAtOnce = ({ repaired, event }: Visit): boolean =>
  !!fieldsOf(event)[repaired.keys.immediatePropagationStopped];

function callHandler(visit: Visit): void {
  const { repaired, event, node, handlerName } = visit;
  const handler = handlerOf(repaired, node, handlerName);
  if (typeof handler !== 'function' || isStoppedAtOnce(visit)) return;
  const result = call(visit, handler as EventListener, false);
  if (isCancelledBy(repaired, node, event, result)) setCanceledFlag(repaired.keys, event);
}

/** https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke */
function innerInvoke(visit: Visit, list: List, capture: boolean): void {
  const { length } = list.callbacks;
  // Optimisation: a single listener is read before anything can change the list.
  const callbacks = length > 1 ? list.callbacks.slice() : list.callbacks;
  const allOptions = length > 1 ? list.options.slice() : list.options;
  let isHandlerDue = !capture;
  let removed = 0;
  for (let index = 0; index < length; index++) {
    const callback = callbacks[index]!;
    const options = allOptions[index]!;
    if (isHandlerDue && options.afterHandler) {
      isHandlerDue = false;
      callHandler(visit);
    }
    if (isStoppedAtOnce(visit)) return;
    // Optimisation: most listeners are still where they were, but for those removed before them.
    const at =
      list.callbacks[index - removed] === callback
        ? index - removed
        : list.callbacks.indexOf(callback);
    if (list.options[at] !== options) continue;
    removed = index - at;
    if (options.once) removeFrom(list, callback);
    call(visit, callback, !!options.passive);
  }
  if (isHandlerDue) callHandler(visit);
}

export const listAt = (
  { repaired: { keys, window, global }, type }: Visit,
  node: EventTarget,
  capture: boolean,
): List | undefined => listOf(keys, node === global ? window : node, type, capture);

export function runListeners(visit: Visit, list: List | undefined, capture: boolean): void {
  if (list) innerInvoke(visit, list, capture);
  else if (!capture) callHandler(visit);
}
