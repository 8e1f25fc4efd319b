// The members of an event that tell of its dispatch.
import { composedPath } from '../../../core/composed-path';
import { NONE, type Win } from '../../../core/dom';
import { assignable, type Patcher } from '../../../support/patches';
import { findDispatch } from '../../../views/dispatch';
import { itemOf } from '../../../views/follow';
import { eventTypeOf, fieldsOf, type Keys } from '../internals';
import { repairedFor, type Repaired } from '../windows';

/** Undefined leaves the answer to happy-dom, whose own loop asks for it too. */
function pathOf(keys: Keys, event: Event): EventTarget[] | undefined {
  const dispatch = findDispatch(event);
  if (dispatch?.realm.isInstalled) {
    const item = itemOf(dispatch, fieldsOf(event)[keys.currentTarget] as EventTarget | null);
    return item ? composedPath(dispatch.path!, item.scope) : [];
  }
  const repaired = repairedFor(
    keys,
    fieldsOf(event)[keys.target] as EventTarget,
    eventTypeOf(keys, event),
  );
  if (!repaired) return undefined;
  if (fieldsOf(event)[keys.eventPhase] === NONE) {
    return fieldsOf(event)[keys.dispatching] === false ? [] : undefined;
  }
  const isWindowLoad =
    fieldsOf(event)[keys.currentTarget] === repaired.global && eventTypeOf(keys, event) === 'load';
  return isWindowLoad ? [repaired.global] : undefined;
}

export function patchEvent(keys: Keys, patcher: Patcher, prototype: Event): void {
  patcher.method<(this: Event) => EventTarget[]>(
    prototype,
    'composedPath',
    (original) =>
      function () {
        return pathOf(keys, this) || original.call(this);
      },
  );
  patcher.getter<Event, boolean>(
    prototype,
    'cancelBubble',
    (original) =>
      function () {
        return original.call(this) || !!fieldsOf(this)[keys.immediatePropagationStopped];
      },
  );
  patcher.define(prototype, 'cancelBubble', {
    set(this: Event, value: unknown) {
      if (value) fieldsOf(this)[keys.propagationStopped] = true;
    },
  });
}

/** https://dom.spec.whatwg.org/#set-the-canceled-flag */
export function setCanceledFlag(keys: Keys, event: Event): void {
  const fields = fieldsOf(event);
  if (fields[keys.cancelable] && !fields[keys.isInPassiveEventListener]) {
    fields[keys.defaultPrevented] = true;
  }
}

/** Marks those that we have made trusted. A test that does so itself wants its event to stay so. */
const FIRED = typeof Symbol === 'function' ? /* @__PURE__ */ Symbol('fired') : '';

export function trusted(event: Event): Event {
  // Unlike an assignment, this does not throw if happy-dom comes to have a getter.
  Reflect.set(event, 'isTrusted', true);
  fieldsOf(event)[FIRED] = true;
  return event;
}

/** https://dom.spec.whatwg.org/#dom-eventtarget-dispatchevent */
export function distrust(event: Event): void {
  if (!fieldsOf(event)[FIRED]) return;
  fieldsOf(event)[FIRED] = false;
  Reflect.set(event, 'isTrusted', false);
}

/** https://dom.spec.whatwg.org/#dom-window-event */
export function supplyCurrentEvent(patcher: Patcher, holder: Win, repaired: Repaired): void {
  if (holder.event !== undefined) return;
  patcher.define(holder, 'event', { get: () => repaired.currentEvent, set: assignable('event') });
}
