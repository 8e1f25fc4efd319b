// After `mousedown` the engine gives the focus to what it finds around the target, or to nothing. To
// cancel the event, or to move the focus during the press, would stop selecting and dragging. So we
// delegate the focus first, let the engine make its move unheard, and undo that as the press ends.
import { ancestorsOf } from '../../../core/ancestors';
import { find } from '../../../support/arrays';
import type { Installing } from '../../adapter';
import { delegateFocus, delegatingRoots, type Focus } from '../../native/focus/delegate';
import { listenAtWindow } from '../../native/listen';
import { afterListeners } from '../after-listeners';

/** The first of these ends it. Not every press has a `mouseup`. */
const ENDS_OF_PRESS = ['pointerup', 'mouseup', 'dragend', 'contextmenu', 'keydown', 'mousedown'];

/** Returns what undoes the engine's move, for a script that is about to make its own. */
export function delegateOnPress(installing: Installing, focus: Focus): () => void {
  const { realm } = installing;
  const { dom } = realm;
  let delegate: Element | null = null;
  let isMuted = false;

  function endPress(): void {
    const element = delegate;
    if (!element) return;
    delegate = null;
    isMuted = true;
    focus.give(element, { preventScroll: true });
    isMuted = false;
  }

  const isTaker = (node: Element): boolean =>
    node.nodeType === 1 && (!!delegatingRoots.get(node) || focus.mayTakeFocus(node));

  listenAtWindow(installing, ENDS_OF_PRESS, endPress);
  listenAtWindow(installing, ['mousedown'], (event) => {
    const taker = find(ancestorsOf(dom, dom.events.target(event)) as Element[], isTaker);
    if (!taker || !delegatingRoots.get(taker) || event.isTrusted === false) return;
    const end = afterListeners(dom, event, () => {
      if (event.defaultPrevented || !delegateFocus(focus, taker)) return;
      delegate = focus.focusedNear(taker);
      isMuted = true;
    });
    realm.later(() => {
      end();
      isMuted = false;
    });
  });
  listenAtWindow(installing, ['blur', 'focusout', 'focus', 'focusin'], (event) => {
    if (dom.events.target(event) === dom.window) return;
    if (isMuted) dom.events.stopImmediatePropagation(event);
    // The page has moved it, by `select()` or `showModal()`.
    else if (event.type === 'focus') delegate = null;
  });
  return endPress;
}
