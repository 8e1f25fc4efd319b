import type { Win } from '../../../core/host';
import { firstOwnerOf } from '../../../support/objects';
import { assignable, type Patcher } from '../../../support/patches';
import { publicTarget, type Keys } from '../internals';
import { repairedFor } from '../windows';

/** https://dom.spec.whatwg.org/#dom-slotable-assignedslot */
export function supplyAssignedSlot(keys: Keys, patcher: Patcher, window: Win): void {
  function get(this: Node): EventTarget | null | undefined {
    const host = repairedFor(keys, this)?.realm.host;
    if (!host) return undefined;
    const parent = host.parentOf(this);
    const root = parent && host.shadowRootOf(parent);
    return root && !host.isClosed(root) ? host.slotOf(publicTarget(keys, this), parent) : null;
  }
  // Each window has a subclass of `Text`, which parsed nodes need not be of.
  const text = firstOwnerOf(window.Text.prototype, 'splitText')!;
  for (const prototype of [window.Element.prototype, text]) {
    if ('assignedSlot' in prototype) continue;
    patcher.define(prototype, 'assignedSlot', { get, set: assignable('assignedSlot') });
  }
}
