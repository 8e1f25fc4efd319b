import type { Win } from '../../../core/dom';
import { createElement } from '../../../support/create';
import { firstOwnerOf } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { publicTarget, type Keys } from '../internals';
import { repairedFor } from '../windows';

/**
 * https://dom.spec.whatwg.org/#dom-slotable-assignedslot. It shows the slot that the path goes
 * through, and so is supplied even where the rest of this folder stands down.
 */
export function supplyAssignedSlot(keys: Keys, patcher: Patcher, window: Win): void {
  // The getter of another copy of this library answers only for that copy's windows.
  if (createElement(window.document).assignedSlot !== undefined) return;
  // Each window has a subclass of `Text`, which parsed nodes need not be of.
  const text = firstOwnerOf(window.Text.prototype, 'splitText')!;
  for (const prototype of [window.Element.prototype, text]) {
    patcher.getter<Node, EventTarget | null>(
      prototype,
      'assignedSlot',
      (original) =>
        function () {
          const dom = repairedFor(keys, this)?.realm.dom;
          if (!dom) return original.call(this);
          const parent = dom.parentOf(this);
          const root = parent && dom.shadowRootOf(parent);
          const isOpen = root && !dom.isClosed(root);
          return isOpen ? dom.slotOf(publicTarget(keys, this), parent) : null;
        },
    );
  }
}
