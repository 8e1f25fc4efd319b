// https://dom.spec.whatwg.org/#window-current-event, for a call that is not made in the listener's own turn.
import { PRIVATE_TYPE } from '../core/dom';
import type { Delivery, Listener } from '../core/records';
import { getterOf, write } from '../support/objects';
import { createPatcher } from '../support/patches';
import { itemOf } from '../views/follow';

/** Has `window.event` give what the engine would give this listener. Returns what ends that. */
export function showCurrentEvent(delivery: Delivery, listener: Listener): (() => void) | undefined {
  const { realm, event, outerEvent } = delivery;
  const { window } = realm.dom;
  const isHidden =
    realm.delivery.hidesCurrentEvent && !!itemOf(delivery.dispatch, listener.target)?.scope.outer;
  const right = isHidden ? outerEvent : event;
  const shown = window.event;
  if (shown === right) return undefined;
  if (getterOf(window, 'event')) {
    const patcher = createPatcher('instances');
    patcher.getter<Window, Event | undefined>(window, 'event', (original) => () => {
      const current = original.call(window);
      return current === shown ? right : current;
    });
    return patcher.undo;
  }
  // Chromium 56 and WebKit 538 have a plain property. If it is not the fallback's event, the page has set it.
  if (shown?.type !== PRIVATE_TYPE) return undefined;
  write(window, 'event', right);
  return () => write(window, 'event', shown);
}
