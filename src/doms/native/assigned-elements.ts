// Chromium had slots before it had `assignedElements()`.
import type { Win } from '../../core/dom';
import type { Patcher } from '../../support/patches';
import type { Repair } from '../adapter';

export function supplyAssignedElements(patcher: Patcher, holder: object): void {
  patcher.method<HTMLSlotElement['assignedElements']>(
    holder,
    'assignedElements',
    () =>
      function assignedElements(this: HTMLSlotElement, options) {
        return this.assignedNodes(options).filter((node) => node.nodeType === 1) as Element[];
      },
  );
}

export const assignedElements = ({ HTMLSlotElement }: Win): Repair => ({
  probe: () => !!HTMLSlotElement && !HTMLSlotElement.prototype.assignedElements,
  patch: ({ patcher }) => supplyAssignedElements(patcher, HTMLSlotElement.prototype),
});
