// https://dom.spec.whatwg.org/#signaling-slot-change
import { weakMap } from '../../../support/weak-map';
import { fireEvent } from '../dispatch/dispatch';
import { currentOperation, takeSteps } from '../mutations/operation';
import type { Repaired } from '../windows';
import type { Slot, SlotKeys } from './assignment';
import { holdIfDormant } from './templates';

const signalSlots = /* @__PURE__ */ weakMap<Repaired, Set<Slot>>();

function fire(keys: SlotKeys, repaired: Repaired, slot: Slot): void {
  if (repaired.window.closed || holdIfDormant(keys, slot)) return;
  const event = new repaired.originals.Event('slotchange', { bubbles: true });
  if (repaired.realm.isInstalled) fireEvent(repaired, slot, event);
  else slot.dispatchEvent(event);
}

function notify(keys: SlotKeys, repaired: Repaired): void {
  const slots = signalSlots.get(repaired)!.values();
  signalSlots.set(repaired, undefined);
  takeSteps(() => {
    const slot = slots.next().value;
    return slot && (() => fire(keys, repaired, slot));
  });
}

export function signalSlotChange(keys: SlotKeys, repaired: Repaired, slot: Slot): void {
  const slots = signalSlots.get(repaired);
  if (slots) return void slots.add(slot);
  signalSlots.set(repaired, new Set([slot]));
  // Fake timers replace `queueMicrotask`.
  const queue = (): void => void Promise.resolve().then(() => notify(keys, repaired));
  // Mutation observers come first, and happy-dom queues their microtask later in the operation.
  const operation = currentOperation();
  if (operation) operation.endSteps.unshift(queue);
  else queue();
}
