// The Tab key. user-event's own does not look into shadow trees.
import { focusable, tabbable } from 'tabbable';

const OPTIONS = { getShadowRoot: true, displayCheck: 'full-native' };

function focusedElement() {
  let element = document.activeElement ?? document.body;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

function fire(type, held) {
  const init = { key: 'Tab', code: 'Tab', shiftKey: held.has('Shift') };
  return focusedElement().dispatchEvent(
    new KeyboardEvent(type, { ...init, bubbles: true, cancelable: true, composed: true }),
  );
}

function nextStop(from, isBackward) {
  const stops = tabbable(document.body, OPTIONS);
  // From an element that is no stop, such as one with tabindex="-1", Tab goes on in tree order.
  const order = stops.includes(from) ? [...stops] : focusable(document.body, OPTIONS);
  if (isBackward) order.reverse();
  return order.slice(order.indexOf(from) + 1).find((element) => stops.includes(element));
}

export function pressTab(held) {
  if (!fire('keydown', held)) return;
  const from = focusedElement();
  const next = nextStop(from, held.has('Shift'));
  if (next) next.focus();
  else from.blur();
}

export const releaseTab = (held) => fire('keyup', held);
