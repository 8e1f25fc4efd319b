// The probes use a host that is in no document, and add no listener.
import type { Win } from '../../../core/dom';
import { createElement } from '../../../support/create';
import { read, write } from '../../../support/objects';
import type { Slot, SlotKeys } from './assignment';

function sampleSlot({ document }: Win): Slot {
  const root = createElement(document).attachShadow({ mode: 'open' });
  return root.appendChild(createElement(document, 'slot') as Slot);
}

const hostOf = (slot: Slot): Element => (slot.parentNode as ShadowRoot).host;

/** Whether happy-dom calls a slot's `dispatchEvent` during a change, where we can drop the event. */
export function firesAtOnce(window: Win): boolean {
  const slot = sampleSlot(window);
  let hasFired = false;
  write(slot, 'dispatchEvent', () => {
    hasFired = true;
  });
  hostOf(slot).appendChild(createElement(window.document)).setAttribute('slot', 'other');
  return hasFired;
}

export function assignsWrongly(window: Win): boolean {
  const slot = sampleSlot(window);
  hostOf(slot).appendChild(window.document.createComment(''));
  const fallback = slot.appendChild(createElement(window.document));
  return slot.assignedNodes({ flatten: true })[0] !== fallback;
}

export function hasKnownManualSlots(keys: SlotKeys, window: Win): boolean {
  const slot = sampleSlot(window);
  return Array.isArray(read(slot, keys.assignedNodes)) && read(slot, keys.assignedToSlot) === null;
}
