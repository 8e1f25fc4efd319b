// The ponyfill's versions of the three `EventTarget` methods.
import { rootsAround } from '../core/ancestors';
import { listen } from '../delivery/listen';
import { dispatchEvent as dispatch } from '../delivery/dispatch-event';
import { removeListener } from '../listeners/wrappers';
import { flatten, flattenMore } from '../listeners/options';
import { findListener } from '../listeners/registry';
import { check, checkTarget, isEvent, isSignal } from '../support/arguments';
import { isObject } from '../support/objects';
import { unpatchedRealm } from './unpatched';

type Callback<E extends Event> = ((event: E) => void) | { handleEvent(event: E): void } | null;

function checkListener(target: unknown, type: unknown, callback: unknown): void {
  checkTarget(target, 'target');
  check(typeof type === 'string', 'type', 'a string');
  check(callback === null || isObject(callback), 'callback', 'a function, an object or null');
}

/** Adds a listener that runs in the Standard's order, and sees the Standard's targets. */
export function addEventListener<E extends Event = Event>(
  target: EventTarget,
  type: string,
  callback: Callback<E>,
  options?: AddEventListenerOptions | boolean,
): void {
  checkListener(target, type, callback);
  const flat = flattenMore(options);
  check(flat.signal == null || isSignal(flat.signal), 'signal', 'an AbortSignal');
  if (!callback) return;
  const realm = unpatchedRealm(target);
  if (!realm) return target.addEventListener(type, callback as EventListener, options);
  // No patch has told us of the closed trees around it.
  rootsAround(realm.dom, target);
  listen(realm, target, type, callback as EventListener, flat);
}

/** Removes a listener that `addEventListener` added. */
export function removeEventListener<E extends Event = Event>(
  target: EventTarget,
  type: string,
  callback: Callback<E>,
  options?: EventListenerOptions | boolean,
): void {
  checkListener(target, type, callback);
  const capture = flatten(options);
  const listener = callback && findListener(target, type, capture, callback);
  if (listener) return removeListener(listener);
  // It may have been added while the polyfill was installed.
  const realm = unpatchedRealm(target);
  if (realm) realm.dom.page.removeEventListener(target, type, callback as EventListener, capture);
  else target.removeEventListener(type, callback as EventListener, options);
}

/** Dispatches along the Standard's path. Returns false if the event was cancelled. */
export function dispatchEvent(target: EventTarget, event: Event): boolean {
  checkTarget(target, 'target');
  check(isEvent(event), 'event', 'an Event');
  const realm = unpatchedRealm(target);
  return realm ? dispatch(realm, target, event) : target.dispatchEvent(event);
}
