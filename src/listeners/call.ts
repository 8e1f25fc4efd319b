// https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke, for one listener.
import type { Listener } from '../core/records';
import { has } from '../support/objects';
import { createPatcher } from '../support/patches';
import { removeListener } from './wrappers';

/** https://webidl.spec.whatwg.org/#call-a-user-objects-operation */
function callBack({ callback }: Listener, receiver: EventTarget, event: Event): unknown {
  // The callback's own `call` may be anything, as a remote proxy's is.
  if (typeof callback === 'function')
    return Function.prototype.call.call(callback, receiver, event);
  // The engines that leave this to us pass over an object that lacks the method.
  const { handleEvent } = callback;
  return typeof handleEvent === 'function' ? handleEvent.call(callback, event) : undefined;
}

/** For a passive listener that the engine does not take for one. Returns what ends it. */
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

/** Supplies what the engine may not: the listener's zone, and its being passive. */
function callInSetting(listener: Listener, receiver: EventTarget, event: Event): unknown {
  const { realm, zone, passive } = listener;
  const undo = passive && !realm.listeners.knownOptions.passive && ignoreCancelling(event);
  try {
    return zone && zone !== realm.zones?.current
      ? zone.runGuarded(() => callBack(listener, receiver, event))
      : callBack(listener, receiver, event);
  } finally {
    if (undo) undo();
  }
}

/** Gives back whatever the page's callback returns, as a DOM may report a promise that is rejected. */
export function call(listener: Listener, receiver: EventTarget, event: Event): unknown {
  if (listener.once) removeListener(listener);
  return (listener.zone || listener.passive ? callInSetting : callBack)(listener, receiver, event);
}
