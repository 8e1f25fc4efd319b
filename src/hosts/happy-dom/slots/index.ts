// happy-dom fires `slotchange` at once, for some causes only, and has no one rule of assignment.
import type { Win } from '../../../core/host';
import { createElement } from '../../../support/create';
import { read, write } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { weakMap } from '../../../support/weak-map';
import type { Remedy } from '../../adapter';
import { ownWindow, type Keys } from '../internals';
import { observeMutations, type Scope } from '../mutations';
import { nodeKeysOf, shadowRootOf, withKeys } from '../mutations/nodes';
import { hasKnownPrimitives, type Observer } from '../mutations/primitives';
import { findSlot, SLOT_SYMBOLS, type Slot, type SlotKeys } from './assignment';
import type { Slots } from './changes';
import { hookChanges } from './hooks';
import { patchSlotMembers } from './members';
import { signalSlotChange } from './signals';
import { patchDispatch } from './silence';

function sampleSlot({ document }: Win): Slot {
  const root = createElement(document).attachShadow({ mode: 'open' });
  return root.appendChild(createElement(document, 'slot') as Slot);
}

const hostOf = (slot: Slot): Element => (slot.parentNode as ShadowRoot).host;

/** Whether happy-dom calls a slot's `dispatchEvent` during a change, where we can drop the event. */
function firesAtOnce(window: Win): boolean {
  const slot = sampleSlot(window);
  let hasFired = false;
  write(slot, 'dispatchEvent', () => {
    hasFired = true;
  });
  hostOf(slot).appendChild(createElement(window.document)).setAttribute('slot', 'other');
  return hasFired;
}

function assignsWrongly(window: Win): boolean {
  const slot = sampleSlot(window);
  hostOf(slot).appendChild(window.document.createComment(''));
  const fallback = slot.appendChild(createElement(window.document));
  return slot.assignedNodes({ flatten: true })[0] !== fallback;
}

function hasKnownManualSlots(keys: SlotKeys, window: Win): boolean {
  const slot = sampleSlot(window);
  return Array.isArray(read(slot, keys.assignedNodes)) && read(slot, keys.assignedToSlot) === null;
}

const slotKeysOf = (window: Win, keys: Keys): SlotKeys =>
  withKeys(nodeKeysOf(window, keys), createElement(window.document, 'slot'), SLOT_SYMBOLS);

function laySlots(
  keys: SlotKeys,
  patcher: Patcher,
  scope: Scope,
  window: Win,
): Observer & { state: Slots } {
  const state: Slots = {
    keys,
    indexes: weakMap(),
    signal(slot) {
      const repaired = slot && scope(slot);
      if (repaired) signalSlotChange(keys, repaired, slot);
    },
  };
  const { prototype } = window.HTMLSlotElement;
  patchSlotMembers(state, patcher, scope, prototype);
  patchDispatch(keys, patcher, scope, prototype);
  return Object.assign(hookChanges(state, patcher, scope, window), { state });
}

export function slotsRemedy(global: Win, eventKeys: Keys): Remedy {
  const window = ownWindow(eventKeys, global.document)!;
  return {
    probe: () => firesAtOnce(window) || assignsWrongly(window),
    canPatch() {
      const keys = slotKeysOf(window, eventKeys);
      return (
        firesAtOnce(window) && hasKnownPrimitives(keys, window) && hasKnownManualSlots(keys, window)
      );
    },
    patch(installing) {
      const keys = slotKeysOf(window, eventKeys);
      const { state } = observeMutations(
        installing,
        keys,
        window.HTMLSlotElement.prototype,
        (shared, scope) => laySlots(keys, shared, scope, window),
      );
      // The path, and with it `assignedSlot`, goes by the same assignment.
      installing.patcher.define(installing.realm.host, 'slotOf', {
        value(node: Node, parent: Node) {
          const root = shadowRootOf(keys, parent);
          return (root && findSlot(state, root, node)) || null;
        },
      });
    },
  };
}
