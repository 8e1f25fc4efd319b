// The one place where we call a listener ourselves, as the engine has no turn for it in time.
import { PRIVATE_TYPE } from '../core/dom';
import type { Listener } from '../core/records';
import { ignoreCancelling } from '../listeners/call';
import { isPassive } from '../listeners/options';
import { inFrameOf, isOfOurFrame } from '../listeners/wrappers';
import { createText } from '../support/create';
import { discard } from '../support/objects';

/** Whether what `fallBack` sets up for one listener serves the other too. */
export const canShareFallback = (one: Listener, other: Listener): boolean =>
  isOfOurFrame(one) && isOfOurFrame(other) && isPassive(one) === isPassive(other);

/** Runs the listener's call in a private event, so that the engine reports what it throws. */
export function fallBack(listener: Listener, event: Event, makeCall: () => void): void {
  const { window, own, events } = listener.realm.dom;
  const node = createText(window.document);
  const carrier = events.createPrivate();
  const undo = isPassive(listener) && ignoreCancelling(event);
  own.addEventListener(node, PRIVATE_TYPE, inFrameOf(listener, makeCall), false);
  own.dispatchEvent(node, carrier);
  if (undo) undo();
  // On WebKit 538 an assignment hides the engine's value, until it is deleted.
  if (window.event === carrier) discard(window, 'event');
}
