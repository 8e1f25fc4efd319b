import type { Dom } from '../../../core/dom';
import { createElement } from '../../../support/create';
import { read } from '../../../support/objects';
import type { Installing, Repair } from '../../adapter';
import { attachShadow, SHADY, type Shady } from '../internals';
import { patchAssigned } from './assigned';
import { patchSignals } from './signals';

/** ShadyDOM learns of a new name only from `setAttribute`. */
function patchName({ patcher, global: { HTMLSlotElement } }: Installing): void {
  if (!HTMLSlotElement) return;
  patcher.define(HTMLSlotElement.prototype, 'name', {
    set(this: Element, name: string) {
      (read(this, SHADY + 'setAttribute') as Element['setAttribute']).call(this, 'name', name);
    },
  });
}

export const slots = ({ window: { document } }: Dom, shady: Shady): Repair => ({
  probe() {
    const host = createElement(document);
    const slot = createElement(document, 'slot') as HTMLSlotElement;
    host.appendChild(createElement(document));
    attachShadow(host, 'open').appendChild(slot);
    shady.flush();
    return !slot.assignedElements?.().length;
  },
  patch(installing) {
    patchAssigned(installing, shady);
    patchSignals(installing, shady);
    patchName(installing);
  },
});
