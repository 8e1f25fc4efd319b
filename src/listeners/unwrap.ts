// After uninstall the engine's `removeEventListener` is back, and knows nothing of wrappers. So each
// listener must be handed over bare, without our having kept its target alive until then.
import type { Listener, Realm } from '../core/records';
import { includes } from '../support/arrays';
import { firstOwnerOf, has, prototypeOf } from '../support/objects';
import { createPatcher, type Patcher } from '../support/patches';
import { weakList } from '../support/weak-list';
import { weakMap } from '../support/weak-map';
import { dispatchesUnderWay } from '../views/dispatch';
import { engineOptions, flatten } from './options';
import { findListener, listenersOf } from './registry';
import { isRemoved, removeListener } from './wrappers';

function handOver(listener: Listener): void {
  const { realm, target, type, callback, zone } = listener;
  if (isRemoved(listener)) return;
  removeListener(listener);
  const add = (): void =>
    realm.dom.page.addEventListener(target, type, callback, engineOptions(realm, listener));
  if (zone) zone.run(add);
  else add();
}

/** In the middle of its event, a listener that is added again would be called twice, or not at all. */
function isUnderWay({ realm, target, type }: Listener): boolean {
  return (
    realm.dom.window.event?.type === type ||
    dispatchesUnderWay().some((dispatch) => dispatch.type === type) ||
    listenersOf(target).some((other) => other.isInTurn && other.type === type)
  );
}

const listenersIn = (realm: Realm, target: EventTarget): Listener[] =>
  listenersOf(target).filter((listener) => listener.realm === realm);

/** Hands over a target's listeners. Those whose event is under way follow in a later task. */
function unwrap(realm: Realm, target: EventTarget): void {
  const listeners = listenersIn(realm, target);
  const waiting = listeners.filter(isUnderWay);
  listeners.filter((listener) => !includes(waiting, listener)).forEach(handOver);
  if (!waiting.length) return;
  const undo = unwrapOnRemoval(realm, target);
  realm.later(() => {
    waiting.forEach(handOver);
    undo();
  });
}

/** With no way to find the target again, it must come to us. Until then its wrappers work on. */
function unwrapOnRemoval(realm: Realm, target: EventTarget): () => void {
  const patcher = createPatcher('instances');
  function removeEventListener(
    this: EventTarget,
    ...parameters: Parameters<EventTarget['removeEventListener']>
  ): void {
    const { document } = realm.dom.window;
    // Old Firefox gives a node the methods of the frame that adopts it.
    if (!realm.isInstalled || !firstOwnerOf(document, 'toString')!.isPrototypeOf(this)) {
      const callback = parameters[1];
      unwrap(realm, this);
      const waiting =
        callback && findListener(this, parameters[0], flatten(parameters[2]), callback);
      if (waiting) removeListener(waiting);
    }
    (prototypeOf(this) as EventTarget).removeEventListener.apply(this, parameters);
  }
  if (!has(target, 'removeEventListener')) {
    patcher.method(target, 'removeEventListener', () => removeEventListener);
  }
  return patcher.undo;
}

export function unwrapOnUndo(patcher: Patcher, realm: Realm): void {
  const { window } = realm.dom;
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
