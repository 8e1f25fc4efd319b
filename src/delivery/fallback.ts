// The one place where we call a listener ourselves, as the engine has no turn for it in time.
import { PRIVATE_TYPE, type Win } from '../core/host';
import { ignoreCancelling } from '../listeners/call';
import { isPassive } from '../listeners/options';
import type { Listener } from '../listeners/types';
import { inFrameOf } from '../listeners/wrappers';
import { createText } from '../support/create';
import { discard, getterOf, write } from '../support/objects';
import { createPatcher } from '../support/patches';

/** Has `window.event` give the event in place of what it gives now. Returns what ends that. */
export function showAsCurrent(window: Win, event: Event): () => void {
  const patcher = createPatcher('instances');
  const hidden = window.event;
  if (hidden !== event && getterOf(window, 'event')) {
    patcher.getter<Window, Event>(window, 'event', (original) => () => {
      const current = original.call(window);
      return current === hidden ? event : current;
    });
  } else if (hidden?.type === PRIVATE_TYPE) {
    // On WebKit 538 an assignment hides the engine's value, until it is deleted.
    write(window, 'event', event);
    patcher.onUndo(() => discard(window, 'event'));
  }
  return patcher.undo;
}

/** Runs the listener's call in a private event, so that the engine reports what it throws. */
export function fallBack(listener: Listener, event: Event, makeCall: () => void): void {
  const { window, own, events } = listener.realm.host;
  const node = createText(window.document);
  const undos = isPassive(listener) ? [ignoreCancelling(event)] : [];
  function turn(): void {
    undos.push(showAsCurrent(window, event));
    makeCall();
  }
  own.addEventListener(node, PRIVATE_TYPE, inFrameOf(listener, turn), false);
  own.dispatchEvent(node, events.createPrivate());
  for (const undo of undos) undo();
}
