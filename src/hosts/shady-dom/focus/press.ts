// After `mousedown` the engine gives the focus to what it finds around the target, or to nothing. To
// cancel the event, or to move the focus during the press, would stop selecting and dragging. So we
// delegate the focus first, let the engine make its move unheard, and undo that as the press ends.
import { ancestorsOf } from '../../../core/ancestors';
import { find } from '../../../support/arrays';
import type { Installing } from '../../adapter';
import { listenAtWindow } from '../../native/listen';
import { afterListeners } from '../after-listeners';
import { delegateFocus, delegatingHosts, focus, focusedIn, mayTakeFocus } from './delegate';

/** Not every press has a `mouseup`. */
const ENDS_OF_PRESS = ['mouseup', 'dragend', 'contextmenu', 'keydown', 'mousedown'];

/** Returns what undoes the engine's move, for a script that is about to make its own. */
export function delegateOnPress(installing: Installing): () => void {
  const { realm } = installing;
  const { host } = realm;
  let delegate: HTMLElement | undefined;
  let isMuted = false;

  function endPress(): void {
    const element = delegate;
    if (!element) return;
    delegate = undefined;
    isMuted = true;
    focus(element, { preventScroll: true });
    isMuted = false;
  }

  listenAtWindow(installing, ENDS_OF_PRESS, endPress);
  listenAtWindow(installing, ['mousedown'], (event) => {
    const taker = find(ancestorsOf(host, host.events.target(event)), mayTakeFocus);
    if (!taker || !delegatingHosts.get(taker) || event.isTrusted === false) return;
    const end = afterListeners(host, event, () => {
      if (event.defaultPrevented || !delegateFocus(host, taker)) return;
      delegate = focusedIn(host);
      isMuted = true;
    });
    realm.later(() => {
      end();
      isMuted = false;
    });
  });
  listenAtWindow(installing, ['blur', 'focusout', 'focus', 'focusin'], (event) => {
    if (isMuted && host.events.target(event) !== host.window)
      host.events.stopImmediatePropagation(event);
  });
  return endPress;
}
