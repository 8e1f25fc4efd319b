// Adds and removes listeners. The engine gets a wrapper for each, which stays where it was put.
import type { Callback } from '../core/dom';
import { isPonyfill } from '../core/ponyfill-realm';
import type { Listener, Realm } from '../core/records';
import { attempt } from '../support/objects';
import { weakList, type WeakList } from '../support/weak-list';
import { weakMap } from '../support/weak-map';
import { removeEarlier } from './earlier';
import { engineOptions, type FlatOptions } from './options';
import { findListener, register, unregister } from './registry';
import { zoneFor, zonesOf } from './zones';

export function createListener(
  realm: Realm,
  target: EventTarget,
  type: string,
  callback: Callback,
  { capture, once, passive, signal }: FlatOptions,
): Listener {
  const { window, emulation } = realm.dom;
  const { knownOptions, suppliesSignal } = realm.listeners;
  // A zone.js that came after the polyfill is on top of it, and keeps its zones by itself. But it
  // does not see the methods that an emulation gives the window.
  const isUnderZones = !isPonyfill(realm) && !(emulation && target === window);
  return {
    realm,
    target,
    type,
    callback,
    capture,
    once,
    passive,
    signal: knownOptions.signal || suppliesSignal ? signal : undefined,
    zone: zoneFor(isUnderZones ? realm.zones : zonesOf(window), type),
    removed: false,
    wrapper: undefined,
    isInTurn: false,
    calledIn: 0,
    servedIn: undefined,
    onRemove: [],
  };
}

export const isOfOurFrame = ({ callback }: Listener): boolean => callback instanceof Object;

/**
 * Makes a function of ours belong to the callback's frame, by binding that frame's `call`. An engine
 * reports a listener's errors to its frame, and stops calling it once that frame is gone.
 */
export function inFrameOf(listener: Listener, ours: EventListener): EventListener {
  if (isOfOurFrame(listener)) return ours;
  const { callback, target } = listener;
  return attempt(() => callback.valueOf.call.bind(ours as () => object, target)) || ours;
}

function takeFromEngine({ realm, target, type, wrapper, capture }: Listener): void {
  if (wrapper) realm.dom.engine.removeEventListener(target, type, wrapper, capture);
}

function createWrapper(listener: Listener): EventListener {
  return inFrameOf(listener, function (this: EventTarget, event) {
    listener.isInTurn = true;
    try {
      return listener.realm.takeTurn(listener, this, event);
    } finally {
      listener.isInTurn = false;
      if (listener.removed) takeFromEngine(listener);
    }
  });
}

function giveToEngine({ realm, target, type, wrapper, capture, passive, signal }: Listener): void {
  // `once` is ours to honour, as the engine would spend it on a call that we drop.
  const options = engineOptions(realm, { capture, passive, signal });
  if (wrapper) realm.dom.engine.addEventListener(target, type, wrapper, options);
}

/** https://dom.spec.whatwg.org/#remove-an-event-listener */
export function removeListener(listener: Listener): void {
  if (listener.removed) return;
  unregister(listener);
  // WebKit 538 skips the rest of a list if its running listener is removed, and then another.
  if (!listener.isInTurn) takeFromEngine(listener);
}

/** A signal removes its listeners before anyone hears `abort`, so we ask it each time. */
export function isRemoved(listener: Listener): boolean {
  if (listener.signal?.aborted) removeListener(listener);
  return listener.removed;
}

const listenersBySignal = /* @__PURE__ */ weakMap<AbortSignal, WeakList<Listener>>();

/** Lets go of a callback as soon as its signal aborts. The signal must keep no target alive. */
function releaseOnAbort(listener: Listener, signal: AbortSignal): void {
  const known = listenersBySignal.get(signal);
  const listeners = known || weakList<Listener>();
  if (!listeners) return;
  listeners.add(listener);
  if (known) return;
  listenersBySignal.set(signal, listeners);
  // By its own method, as a polyfill's signal is no target to the engine.
  signal.addEventListener?.('abort', listeners.visitor(isRemoved));
}

/** https://dom.spec.whatwg.org/#add-an-event-listener. Returns the listener, if one was added. */
export function addListener(
  realm: Realm,
  target: EventTarget,
  type: string,
  callback: Callback,
  options: FlatOptions,
): Listener | undefined {
  const { emulation } = realm.dom;
  const known = findListener(target, type, options.capture, callback);
  if (known && !isRemoved(known)) {
    // The engine ignores this, unless a library has made it drop the wrapper.
    giveToEngine(known);
    return undefined;
  }

  if (!isPonyfill(realm)) removeEarlier(realm.dom, target, type, callback, options.capture);
  const listener = createListener(realm, target, type, callback, options);
  if (!emulation?.isVirtual(target)) listener.wrapper = createWrapper(listener);
  // If the engine refuses the target or the options, it throws here.
  giveToEngine(listener);
  register(listener);
  if (isRemoved(listener)) return undefined;
  if (listener.signal) releaseOnAbort(listener, listener.signal);
  for (const observe of realm.listeners.onAdd) observe(listener);
  return listener;
}
