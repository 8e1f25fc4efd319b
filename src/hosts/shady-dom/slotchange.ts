// ShadyDOM fires a `slotchange` that does not bubble, and another at each slot that the first one is
// assigned to. The Standard has one event, which bubbles through them all.
import { beginDispatch, endDispatch } from '../../views/dispatch';
import { dispatchSettled } from '../../delivery/dispatch-event';
import type { Realm } from '../../delivery/types';
import type { Installing } from '../adapter';
import { read } from '../../support/objects';
import { isSlot, NATIVE, SHADY } from './internals';

/** Only the listeners from before install hear it, which have no other way to learn of the change. */
function relayUnheard(realm: Realm, slot: EventTarget, event: Event): boolean {
  const dispatch = beginDispatch(realm, event, slot, false);
  dispatch.path = [];
  try {
    return realm.host.engine.dispatchEvent(slot, event);
  } finally {
    endDispatch(dispatch);
  }
}

export function patchSlotChange({ patcher, realm, global }: Installing): void {
  let nextRelay: EventTarget | null = null;

  function fire(slot: EventTarget, event: Event): boolean {
    const isRelay = slot === nextRelay;
    nextRelay = null;
    if (!isRelay) event.initEvent(event.type, true, false);
    const result = (isRelay ? relayUnheard : dispatchSettled)(realm, slot, event);
    nextRelay = read(slot, SHADY + 'assignedSlot') as EventTarget | null;
    return result;
  }

  patcher.method<EventTarget['dispatchEvent']>(
    (global.HTMLSlotElement || global.Element).prototype,
    NATIVE + 'dispatchEvent',
    (original) =>
      function (this: EventTarget, event) {
        const isOurs = realm.isInstalled && event.type === 'slotchange' && isSlot(this);
        return isOurs ? fire(this, event) : original.call(this, event);
      },
  );
}
