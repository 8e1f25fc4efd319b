// Makes and removes listeners.
import type { Callback } from '../core/host';
import { remove } from '../support/arrays';
import { arrange, removeTurn } from './arrange';
import { endDirectCalls } from './direct';
import type { FlatOptions } from './options';
import { dropList, listsOf, wasErased } from './registry';
import type { Listener, ListenerList } from './types';
import { zonesOf } from './zones';

export function createListener(
  list: ListenerList,
  callback: Callback,
  options: FlatOptions,
): Listener {
  const { realm } = list;
  const { window, emulation } = realm.host;
  // A zone.js that came after the polyfill is on top of it, and keeps its zones by itself. But it
  // does not see the methods that an emulation gives the window.
  const isUnderZones = realm.isInstalled && !(emulation && list.target === window);
  const zones = isUnderZones ? realm.zones : zonesOf(window);
  // Where only some listeners are wrapped, those must not differ from the rest.
  const honoursSignals = realm.listeners.knownOptions.signal || realm.views.coversFiredEvents;
  return {
    realm,
    list,
    callback,
    capture: options.capture,
    once: options.once,
    passive: options.passive,
    signal: honoursSignals ? options.signal : undefined,
    zone: zones?.current,
    removed: false,
    isDirect: false,
    ownTurn: undefined,
    standIn: undefined,
    onRemove: [],
  };
}

/** https://dom.spec.whatwg.org/#remove-an-event-listener */
export function removeListener(listener: Listener): void {
  const { list, ownTurn, standIn } = listener;
  if (listener.removed) return;
  listener.removed = true;
  remove(list.listeners, listener);
  endDirectCalls(listener);
  if (standIn) removeTurn(standIn);
  if (ownTurn) removeTurn(ownTurn);
  else arrange(list);
  for (const action of listener.onRemove) action();
}

/** A signal removes its listeners before anyone hears `abort`, so that event may come too late. */
export function isRemoved(listener: Listener): boolean {
  if (listener.signal?.aborted) {
    // An engine that knows of signals has dealt with a callback that it was given directly.
    if (listener.realm.listeners.knownOptions.signal) listener.isDirect = false;
    removeListener(listener);
  }
  return listener.removed;
}

/** Forgets the listeners that `document.open()` has erased. */
export function forgetErased(target: EventTarget): void {
  if (!wasErased(target)) return;
  for (const list of listsOf(target)) {
    list.turns = [];
    list.engineOrder = [];
    list.listeners.slice().forEach(removeListener);
    dropList(list);
  }
}
