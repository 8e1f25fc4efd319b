// Our versions of the three `EventTarget` methods.
import { isNode, PRIVATE_TYPE, type Callback, type Dom, type Options } from '../../core/dom';
import type { Realm } from '../../core/records';
import { keepTurnsLast, listen } from '../../delivery/listen';
import { dispatchEvent as dispatch } from '../../delivery/dispatch-event';
import { removeListener } from '../../listeners/wrappers';
import { flatten, flattenMore } from '../../listeners/options';
import { findListener, listenersOf } from '../../listeners/registry';
import { isEvent } from '../../support/arguments';
import { classNameOf, has, isObject } from '../../support/objects';
import type { Installing } from '../adapter';
import { isLookAlike } from './look-alike';

/* eslint-disable prefer-rest-params -- the engine counts its arguments, and a copy costs time */

type Receiver = EventTarget | undefined;
type Listen = (this: Receiver, type: string, callback: Callback, options?: Options) => void;
type ListenName = 'addEventListener' | 'removeEventListener';
type Dispatch = (this: Receiver, event: Event) => boolean;

/** What an emulation does about listeners that it has from before install. */
export interface EarlierListeners {
  has(target: EventTarget, type: string, callback: Callback, capture: boolean): boolean;
  /** Its methods call one another, by names that are now ours. Such a call must go on to its own. */
  isReentered(): boolean;
  remove(target: EventTarget, type: string, callback: Callback, options: Options): void;
}

/** An unqualified call has no receiver. */
const targetOf = ({ realm, global }: Installing, receiver: Receiver): EventTarget =>
  receiver == null || receiver === global ? realm.dom.window : receiver;

/** A patch from before install may accept a proxy, though the engine does not. */
function isEnginesEvent({ events }: Dom, event: Event): boolean {
  try {
    return isEvent(event) && events.eventPhase(event) !== undefined;
  } catch {
    return false;
  }
}

/** It has a second `removeListener`, which would not find a wrapper. */
const isMediaQueryList = (target: EventTarget): boolean =>
  !isNode(target) && /MediaQueryList/.test(classNameOf(target));

function needsWrapper(
  { listeners, dom }: Realm,
  target: EventTarget,
  callback: Callback,
  capture: boolean,
): boolean {
  // Engines differ on whether they report such an object, so they get it as it is where they can.
  const lacksMethod = typeof callback !== 'function' && !('handleEvent' in callback);
  if (lacksMethod && listeners.knownOptions.capture && !dom.emulation) return false;
  for (const test of listeners.wrap) if (test(target, capture)) return true;
  return false;
}

/** We honour a signal that the engine ignores, and must then know a duplicate that comes without. */
function hasSuppliedSignal(
  { listeners }: Realm,
  target: EventTarget,
  type: string,
  callback: Callback,
  options: Options,
): boolean {
  if (!listeners.suppliesSignal) return false;
  return (isObject(options) && !!options.signal) || !!findListener(target, type, false, callback);
}

/** Pages test for an option with a null listener. An emulation would return before reading it. */
function readOptions(realm: Realm, name: ListenName, callback: Callback, options: Options): void {
  const { emulation, own, window } = realm.dom;
  if (emulation && callback == null) own[name](window, PRIVATE_TYPE, callback, options);
}

const ourAdd = (installing: Installing, original: Listen, earlier?: EarlierListeners): Listen =>
  function addEventListener(type, callback, options) {
    const { realm } = installing;
    installing.onListen(type);
    if (!realm.isInstalled || !isObject(callback)) {
      if (realm.isInstalled) readOptions(realm, 'addEventListener', callback, options);
      return original.apply(this, arguments as never);
    }
    const target = targetOf(installing, this);
    const capture = flatten(options);
    const isWrapped =
      needsWrapper(realm, target, callback, capture) ||
      hasSuppliedSignal(realm, target, type, callback, options);
    if (!isWrapped || isLookAlike(realm.dom, target) || isMediaQueryList(target)) {
      original.apply(this, arguments as never);
      keepTurnsLast(target, capture);
    } else if (!earlier?.has(target, type, callback, capture)) {
      listen(realm, target, `${type}`, callback, flattenMore(options, capture));
    }
  };

const ourRemove = (installing: Installing, original: Listen, earlier?: EarlierListeners): Listen =>
  function removeEventListener(type, callback, options) {
    const { realm } = installing;
    const target = targetOf(installing, this);
    if (realm.isInstalled && isObject(callback) && !earlier?.isReentered()) {
      const mayBeKept = listenersOf(target).length > 0;
      const listener = mayBeKept && findListener(target, `${type}`, flatten(options), callback);
      if (listener) return removeListener(listener);
      if (earlier && 'removeEventListener' in target)
        return earlier.remove(target, type, callback, options);
    } else if (realm.isInstalled) {
      readOptions(realm, 'removeEventListener', callback, options);
    }
    return original.apply(this, arguments as never);
  };

const ourDispatch = (installing: Installing, original: Dispatch): Dispatch =>
  function dispatchEvent(event) {
    const { realm } = installing;
    const target = targetOf(installing, this);
    return realm.isInstalled && isEnginesEvent(realm.dom, event) && !isLookAlike(realm.dom, target)
      ? dispatch(realm, target, event)
      : original.apply(this, arguments as never);
  };

/** Patches those of the methods that the holder owns. */
export function patchMethods(
  installing: Installing,
  holder: object,
  prefix = '',
  earlier?: EarlierListeners,
): void {
  const { patcher, realm } = installing;
  function replace<M extends Listen | Dispatch>(name: string, make: (original: M) => M): void {
    if (has(holder, prefix + name)) patcher.method(holder, prefix + name, make);
  }
  replace<Dispatch>('dispatchEvent', (original) => ourDispatch(installing, original));
  if (!realm.listeners.wrap.length) return;
  replace<Listen>('addEventListener', (original) => ourAdd(installing, original, earlier));
  replace<Listen>('removeEventListener', (original) => ourRemove(installing, original, earlier));
}
