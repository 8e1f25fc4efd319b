// After uninstall the engine's `removeEventListener` is back, and knows nothing of wrappers. So each
// listener must be handed over bare, without our having kept its target alive until then.
import { has, prototypeOf } from '../support/objects';
import { createPatcher, type Patcher } from '../support/patches';
import { weakMap } from '../support/weak-map';
import { forgetErased, isRemoved, removeListener } from './listeners';
import { engineOptions } from './options';
import { listsOf } from './registry';
import type { Listener, Realm } from './types';
import { inZone } from './zones';

function handOver(listener: Listener): void {
  const { realm, list, callback, zone } = listener;
  if (isRemoved(listener)) return;
  removeListener(listener);
  const options = engineOptions(realm, listener);
  inZone(zone, () => realm.host.page.addEventListener(list.target, list.type, callback, options));
}

function unwrap(realm: Realm, target: EventTarget | undefined): void {
  if (!target) return;
  forgetErased(target);
  for (const list of listsOf(target)) {
    list.listeners.filter((listener) => listener.realm === realm).forEach(handOver);
  }
}

/** With no way to find the target again, it must come to us. Until then its wrappers work on. */
function unwrapOnRemoval(realm: Realm, target: EventTarget): void {
  if (has(target, 'removeEventListener')) return;
  function removeEventListener(
    this: EventTarget,
    ...parameters: Parameters<EventTarget['removeEventListener']>
  ): void {
    if (!realm.isInstalled) unwrap(realm, this);
    (prototypeOf(this) as EventTarget).removeEventListener.apply(this, parameters);
  }
  createPatcher('instances').method(target, 'removeEventListener', () => removeEventListener);
}

export function unwrapOnUndo(patcher: Patcher, realm: Realm): void {
  const { window } = realm.host;
  const tracked = weakMap<EventTarget, boolean>();
  let references: WeakRef<EventTarget>[] = [];
  let pruneAt = 0;

  function track({ list: { target } }: Listener): void {
    if (!realm.isInstalled || tracked.get(target)) return;
    tracked.set(target, true);
    if (typeof WeakRef !== 'function') return unwrapOnRemoval(realm, target);
    references.push(new WeakRef(target));
    if (references.length > pruneAt) {
      references = references.filter((reference) => reference.deref());
      pruneAt = 2 * references.length;
    }
  }

  realm.listeners.onAdd.push((listener) => {
    const { target } = listener.list;
    if (target !== window && target !== window.document) track(listener);
  });
  patcher.onUndo(() => {
    references.forEach((reference) => unwrap(realm, reference.deref()));
    unwrap(realm, window);
    unwrap(realm, window.document);
  });
}
