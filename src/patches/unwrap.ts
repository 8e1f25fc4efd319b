// After uninstall the engine's `removeEventListener` is back, and knows nothing of wrappers. So each
// listener must be handed over bare, without our having kept its target alive until then.
import { allListeners, removeListener, type Listener } from '../dispatch/listener-lists';
import { sentinel } from '../dispatch/listeners';
import { engineOptions } from '../dispatch/options';
import type { Realm } from '../dispatch/realm';
import { ADD, REMOVE } from '../hosts/host';
import { createPatch, type Undos } from '../support/members';
import { getPrototypeOf, has, weakMap } from '../support/objects';

export function unwrapOnUndo(undos: Undos, realm: Realm): void {
  const { win } = realm;
  const tracked = weakMap<EventTarget, boolean>();
  let references: Pick<WeakRef<EventTarget>, 'deref'>[] = [];
  let pruneAt = 0;

  function handOver(listener: Listener): void {
    const { owner, eventType, callback, options } = listener;
    removeListener(listener);
    if (callback !== sentinel)
      realm.callPage(owner, ADD, eventType, callback, engineOptions(realm, options));
  }
  const unwrap = (target?: EventTarget): unknown =>
    target && allListeners(target).forEach(handOver);

  realm.track = (target) => {
    if (tracked.get(target) || target === win || target === win.document) return;
    tracked.set(target, true);
    if (typeof WeakRef !== 'function') {
      if (has(target, REMOVE)) return;
      // With no way to find the target again, it must come to us. Until then its wrappers work on.
      createPatch([], true)(
        target,
        REMOVE,
        'value',
        () =>
          function (this: EventTarget) {
            if (!realm.installed) unwrap(this);
            // eslint-disable-next-line prefer-rest-params -- the engine counts its arguments
            getPrototypeOf(this)[REMOVE].apply(this, arguments);
          },
      );
    } else if (references.push(new WeakRef(target)) > pruneAt) {
      references = references.filter((reference) => reference.deref());
      pruneAt = 2 * references.length;
    }
  };

  undos.push(() => {
    realm.track = undefined;
    references
      .map((reference) => reference.deref())
      .concat(win, win.document)
      .forEach(unwrap);
  });
}
