// After uninstall the engine's `removeEventListener` is back, and knows nothing of wrappers. So each
// listener must be handed over bare, without our having kept its target alive until then.
import type { Callback, Options } from '../core/dom';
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

type ListenerMethods = Record<
  'addEventListener' | 'removeEventListener',
  (
    this: EventTarget | undefined,
    type: string,
    callback: Callback | null,
    options?: Options,
  ) => void
>;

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
  const undo = unwrapOnCall(realm, target, ['addEventListener', 'removeEventListener']);
  realm.later(() => {
    waiting.forEach(handOver);
    undo();
  });
}

/** With no way to find the target again, it must come to us. Until then its wrappers work on. */
function unwrapOnCall(
  realm: Realm,
  target: EventTarget,
  names: (keyof ListenerMethods)[],
): () => void {
  const { window } = realm.dom;
  const patcher = createPatcher('instances');
  let isInCall = false;
  const make = (
    name: keyof ListenerMethods,
    original: ListenerMethods[typeof name],
  ): typeof original =>
    function (...parameters) {
      const [type, callback, options] = parameters;
      // A patch of the prototype may have borrowed this method, and must not be called back.
      if (isInCall || (this || window) !== target) return original.apply(this, parameters);
      // Old Firefox gives a node the methods of the frame that adopts it.
      if (!realm.isInstalled || !firstOwnerOf(window.document, 'toString')!.isPrototypeOf(target)) {
        unwrap(realm, target);
        const waiting = callback && findListener(target, type, flatten(options), callback);
        if (waiting && name === 'removeEventListener') removeListener(waiting);
        else if (waiting && !isRemoved(waiting)) return;
      }
      isInCall = true;
      try {
        (prototypeOf(target) as ListenerMethods)[name].apply(target, parameters);
      } finally {
        isInCall = false;
      }
    };
  for (const name of names) {
    if (!has(target, name))
      patcher.method<ListenerMethods[typeof name]>(target, name, (original) =>
        make(name, original),
      );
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
    else unwrapOnCall(realm, target, ['removeEventListener']);
  });
  if (targets) patcher.onUndo(targets.visitor((target) => unwrap(realm, target)));
  patcher.onUndo(() => [window, document].forEach((target) => unwrap(realm, target)));
}
