// Adds a listener: a wrapper for its own turn, and a stand-in if it needs one.
import type { Callback } from '../core/host';
import { attempt } from '../support/objects';
import { dispatchesUnderWay, dispatchOf, join } from '../views/dispatch';
import { addTurn, arrange } from './arrange';
import { endDirectCalls, needsDirectCalls } from './direct';
import { createListener, forgetErased, isRemoved, removeListener } from './listeners';
import type { FlatOptions } from './options';
import { addToPlan } from './plan';
import { progressOf } from './progress';
import { findListener, listFor, listsOf } from './registry';
import { attach, createOwnTurn, createTurn } from './turns';
import { ownRank, type Listener, type ListenerList, type Realm } from './types';

function addStandIn(listener: Listener): void {
  const { realm, list, capture } = listener;
  const rule = realm.listeners.standIns;
  const carrier = rule?.carrierOf(listener);
  if (!carrier || listener.standIn) return;
  const rank = ownRank(capture) + rule!.distanceOf(listener);
  endDirectCalls(listener);
  listener.standIn = createTurn(realm, listFor(realm, carrier, list.type), capture, rank, listener);
  addTurn(listener.standIn);
}

function fitIntoDispatches(listener: Listener): void {
  const rule = listener.realm.listeners.standIns;
  for (const dispatch of dispatchesUnderWay()) {
    if (dispatch.type !== listener.list.type) continue;
    if (listener.standIn && rule?.isTooLate?.(dispatch, listener)) {
      progressOf(dispatch).served.push(listener);
    }
    addToPlan(dispatch, listener);
  }
}

/** A handler may be the one that is adding, in an event that we have not met. */
function joinCurrentEvent(realm: Realm, type: string): void {
  const { event } = realm.host.window;
  if (event?.type === type && !dispatchOf(event)) attempt(() => join(realm, event));
}

function removeOnAbort(listener: Listener, signal: AbortSignal): void {
  const abort = (): void => void isRemoved(listener);
  // By its own methods, as a polyfill's signal is no target to the engine.
  signal.addEventListener('abort', abort);
  listener.onRemove.push(() => signal.removeEventListener('abort', abort));
  abort();
}

function noteHost(list: ListenerList): void {
  const { host } = list.realm;
  list.isHost ||= list.mixesPhases && !host.emulation && !!host.shadowRootOf(list.target);
}

/** https://dom.spec.whatwg.org/#add-an-event-listener */
export function addListener(
  realm: Realm,
  target: EventTarget,
  type: string,
  callback: Callback,
  options: FlatOptions,
): void {
  const { engine, emulation } = realm.host;
  forgetErased(target);
  const known = findListener(target, type, callback, options.capture);
  if (known && !isRemoved(known)) {
    // The engine ignores this, unless `document.open()` or a library has dropped the wrapper.
    if (known.ownTurn) attach(known.ownTurn);
    return;
  }

  const isDirect = needsDirectCalls(realm, callback, options);
  // It may have been added before install, without a wrapper.
  if (realm.isInstalled && !isDirect) {
    engine.removeEventListener(target, type, callback, options.capture);
  }
  const list = listFor(realm, target, type);
  const listener = createListener(list, callback, options);
  listener.isDirect = isDirect;
  list.listeners.push(listener);
  if (options.capture && list.mixesPhases) {
    noteHost(list);
    if (list.isHost || list.turns.length) joinCurrentEvent(realm, type);
  }
  if (!emulation?.isVirtual(target)) listener.ownTurn = createOwnTurn(listener);
  try {
    if (listener.ownTurn) addTurn(listener.ownTurn);
  } catch (error) {
    listener.isDirect = false;
    listener.ownTurn = undefined;
    removeListener(listener);
    throw error;
  }
  addStandIn(listener);
  fitIntoDispatches(listener);
  for (const observe of realm.listeners.onAdd) observe(listener);
  if (listener.signal?.addEventListener) removeOnAbort(listener, listener.signal);
}

/** A host may get its listeners before its root. */
export function onShadowAttached(realm: Realm, root: ShadowRoot): void {
  for (const observe of realm.listeners.onRoot) observe(root);
  for (const list of listsOf(root.host)) {
    list.listeners.forEach(addStandIn);
    if (list.listeners.some((listener) => listener.capture)) noteHost(list);
    arrange(list);
  }
}
