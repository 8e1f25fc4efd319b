// After uninstall the engine's `removeEventListener` is back, and knows nothing of wrappers. So each
// listener must be handed over bare, without our having kept its target alive until then.
import { has, prototypeOf } from '../support/objects';
import { createPatcher, type Patcher } from '../support/patches';
import { weakList } from '../support/weak-list';
import { weakMap } from '../support/weak-map';
import { engineOptions } from './options';
import { listenersOf } from './registry';
import type { Listener, ListenerRealm } from './types';
import { isRemoved, removeListener } from './wrappers';

function handOver(listener: Listener): void {
  const { realm, target, type, callback, zone } = listener;
  if (isRemoved(listener)) return;
  removeListener(listener);
  const add = (): void =>
    realm.host.page.addEventListener(target, type, callback, engineOptions(realm, listener));
  if (zone) zone.run(add);
  else add();
}

function unwrap(realm: ListenerRealm, target: EventTarget): void {
  listenersOf(target)
    .filter((listener) => listener.realm === realm)
    .forEach(handOver);
}

/** With no way to find the target again, it must come to us. Until then its wrappers work on. */
function unwrapOnRemoval(realm: ListenerRealm, target: EventTarget): void {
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

export function unwrapOnUndo(patcher: Patcher, realm: ListenerRealm): void {
  const { window } = realm.host;
  const { document } = window;
  const isTracked = weakMap<EventTarget, boolean>();
  const targets = weakList<EventTarget>();

  realm.listeners.onAdd.push(({ target }) => {
    if (!realm.isInstalled || target === window || target === document) return;
    if (isTracked.get(target)) return;
    isTracked.set(target, true);
    if (targets) targets.add(target);
    else unwrapOnRemoval(realm, target);
  });
  if (targets) patcher.onUndo(targets.visitor((target) => unwrap(realm, target)));
  patcher.onUndo(() => [window, document].forEach((target) => unwrap(realm, target)));
}
