// Our versions of the three `EventTarget` methods.
import type { Callback, Options } from '../../core/host';
import { addListener } from '../../listeners/add';
import { dispatchEvent as dispatch } from '../../listeners/dispatch-event';
import { removeListener } from '../../listeners/listeners';
import { flatten, flattenMore } from '../../listeners/options';
import { hasPlannedTurns } from '../../listeners/plan';
import { findList, findListener } from '../../listeners/registry';
import { isEvent } from '../../support/arguments';
import { has, isObject } from '../../support/objects';
import type { Installing } from '../adapter';

/* eslint-disable prefer-rest-params -- the engine counts its arguments, and a copy costs time */

type Receiver = EventTarget | undefined;
type Listen = (this: Receiver, type: string, callback: Callback, options?: Options) => void;
type Dispatch = (this: Receiver, event: Event) => boolean;

/** What an emulation does about listeners that it has from before install. */
export interface EarlierListeners {
  has(target: EventTarget, type: string, callback: Callback, capture: boolean): boolean;
  remove(target: EventTarget, type: string, callback: Callback, options: Options): void;
}

/** An unqualified call has no receiver. */
const targetOf = ({ realm, global }: Installing, receiver: Receiver): EventTarget =>
  receiver == null || receiver === global ? realm.host.window : receiver;

function isWrapped(
  { realm }: Installing,
  target: EventTarget,
  type: string,
  capture: boolean,
): boolean {
  for (const test of realm.listeners.wrap) if (test(target, capture)) return true;
  return hasPlannedTurns(type);
}

const ourAdd = (installing: Installing, original: Listen, earlier?: EarlierListeners): Listen =>
  function addEventListener(type, callback, options) {
    const { realm } = installing;
    installing.onListen(type);
    if (realm.isInstalled && isObject(callback)) {
      const target = targetOf(installing, this);
      const capture = flatten(options);
      if (isWrapped(installing, target, type, capture)) {
        if (earlier?.has(target, type, callback, capture)) return;
        return addListener(realm, target, `${type}`, callback, flattenMore(options, capture));
      }
    }
    return original.apply(this, arguments as never);
  };

const ourRemove = (installing: Installing, original: Listen, earlier?: EarlierListeners): Listen =>
  function removeEventListener(type, callback, options) {
    const target = targetOf(installing, this);
    if (installing.realm.isInstalled && isObject(callback)) {
      const listener =
        findList(target, type) && findListener(target, type, callback, flatten(options));
      if (listener) return removeListener(listener);
      if (earlier && 'removeEventListener' in target)
        return earlier.remove(target, type, callback, options);
    }
    return original.apply(this, arguments as never);
  };

const ourDispatch = (installing: Installing, original: Dispatch): Dispatch =>
  function dispatchEvent(event) {
    return installing.realm.isInstalled && isEvent(event)
      ? dispatch(installing.realm, targetOf(installing, this), event)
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
