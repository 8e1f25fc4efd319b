// Drops the `slotchange` events that happy-dom fires by itself. The page's own go through.
import { prototypeOf } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { eventTypeOf } from '../internals';
import type { Scope } from '../mutations';
import { rootOf } from '../mutations/nodes';
import type { Slot, SlotKeys } from './assignment';

/** The tree at whose slots happy-dom may be about to fire. */
let silentRoot: Node | null | undefined;

export function silently(root: Node | null | undefined, proceed: () => unknown): unknown {
  const outer = silentRoot;
  silentRoot = root;
  try {
    return proceed();
  } finally {
    silentRoot = outer;
  }
}

export function patchDispatch(
  keys: SlotKeys,
  patcher: Patcher,
  scope: Scope,
  prototype: Slot,
): void {
  function dispatchEvent(this: Slot, ...parameters: Event[]): boolean {
    const isSuspect =
      silentRoot && parameters[0] && eventTypeOf(keys, parameters[0]) === 'slotchange';
    if (isSuspect && rootOf(keys, this) === silentRoot && scope(this)) return true;
    // It is looked up each time, as a spy may have taken its place.
    return (prototypeOf(prototype) as Slot).dispatchEvent.apply(this, parameters as never);
  }
  patcher.define(prototype, 'dispatchEvent', {
    value: dispatchEvent,
    writable: true,
    enumerable: false,
  });
}
