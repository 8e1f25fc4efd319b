// happy-dom fires `slotchange` at once, for some causes only, and has no one rule of assignment.
import type { Win } from '../../../core/dom';
import { createElement } from '../../../support/create';
import type { Patcher } from '../../../support/patches';
import { weakMap } from '../../../support/weak-map';
import type { Repair } from '../../adapter';
import { ownWindow, type Keys } from '../internals';
import { canObserve, observe, type Scope, type TreeRepair } from '../mutations';
import { nodeKeysOf, shadowRootOf, withKeys } from '../mutations/nodes';
import type { Observer } from '../mutations/primitives';
import { findSlot, SLOT_SYMBOLS, type SlotKeys } from './assignment';
import type { Slots } from './changes';
import { hookChanges } from './hooks';
import { patchSlotMembers } from './members';
import { assignsWrongly, firesAtOnce, hasKnownManualSlots } from './probe';
import { signalSlotChange } from './signals';
import { patchDispatch } from './silence';

interface SlotObserver extends Observer {
  /** For the path, which thus goes by the same assignment. */
  slotOf(node: Node, parent: Node): Node | null;
}

function laySlots(keys: SlotKeys, patcher: Patcher, scope: Scope, window: Win): SlotObserver {
  const state: Slots = {
    keys,
    indexes: weakMap(),
    signal(slot) {
      const repaired = slot && scope(slot);
      if (repaired) signalSlotChange(keys, repaired, slot);
    },
  };
  function slotOf(node: Node, parent: Node): Node | null {
    const root = shadowRootOf(keys, parent);
    return (root && findSlot(state, root, node)) || null;
  }
  const { prototype } = window.HTMLSlotElement;
  patchSlotMembers(state, patcher, scope, prototype);
  patchDispatch(keys, patcher, scope, prototype);
  return Object.assign(hookChanges(state, patcher, scope, window), { slotOf });
}

function repairOf(window: Win, commonKeys: Keys): TreeRepair<SlotObserver> & { keys: SlotKeys } {
  const sample = createElement(window.document, 'slot');
  const slotKeys = withKeys(nodeKeysOf(window, commonKeys), sample, SLOT_SYMBOLS);
  const keys = withKeys(slotKeys, createElement(window.document, 'template'), ['content']);
  return {
    window,
    keys,
    holder: window.HTMLSlotElement.prototype,
    lay: (patcher, scope) => laySlots(keys, patcher, scope, window),
  };
}

export function slotsRepair(global: Win, keys: Keys): Repair {
  const window = ownWindow(keys, global.document)!;
  return {
    probe: () => firesAtOnce(window) || assignsWrongly(window),
    canPatch() {
      const repair = repairOf(window, keys);
      // A happy-dom that fires later would be heard beside us.
      return firesAtOnce(window) && hasKnownManualSlots(repair.keys, window) && canObserve(repair);
    },
    patch(installing) {
      const { slotOf } = observe(installing, repairOf(window, keys));
      installing.patcher.define(installing.realm.dom, 'slotOf', { value: slotOf });
    },
  };
}
