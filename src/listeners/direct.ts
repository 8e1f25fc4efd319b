// A page may add a listener again that it added before we were installed. The engine would ignore the
// second call, options and all, but it tells no one what it has. Usually we just replace the bare
// callback with our wrapper. Where the new options would make a difference, we give the engine the
// callback too, right behind the wrapper, and let it decide. The wrapper then only keeps watch.
import type { Callback } from '../core/host';
import { engineOptions, type FlatOptions } from './options';
import type { Listener, Realm } from './types';

export function needsDirectCalls(
  realm: Realm,
  callback: Callback,
  { once, passive, signal }: FlatOptions,
): boolean {
  const known = realm.listeners.knownOptions;
  if (!realm.isInstalled || realm.host.emulation || !known.once || !known.passive) return false;
  // Engines differ on whether they report such an object.
  const lacksMethod = typeof callback !== 'function' && !('handleEvent' in callback);
  return once || passive === true || !!signal || lacksMethod;
}

export function startDirectCalls(listener: Listener): void {
  const { realm, list, callback } = listener;
  if (!listener.isDirect) return;
  realm.host.engine.addEventListener(
    list.target,
    list.type,
    callback,
    engineOptions(realm, listener),
  );
}

/** From now on the wrapper makes the calls. */
export function endDirectCalls(listener: Listener): void {
  const { realm, list, callback, capture } = listener;
  if (!listener.isDirect) return;
  listener.isDirect = false;
  realm.host.engine.removeEventListener(list.target, list.type, callback, capture);
}
