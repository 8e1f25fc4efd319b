// Chromium hides an open tree from its neighbours, if both are inside one closed tree.
import { includes } from '../support/arrays';
import type { Dispatch } from '../views/dispatch';
import { child, element, plainEvent, seenAt } from './lab';
import type { Repair } from './repair';

/** Optimisation: only a slot can take a path from one tree to its neighbour. */
function passesSlotInClosedTree({ realm: { host }, origin, isFired }: Dispatch): boolean {
  if (isFired || !host.hasClosedTrees()) return false;
  let passesSlot = false;
  let isInClosedTree = false;
  for (let node: EventTarget | null = origin; node;) {
    const parent: EventTarget | null = host.parentOf(node);
    const slot: EventTarget | null = parent && host.slotOf(node, parent);
    const next: EventTarget | null = slot || parent || host.hostOf(node);
    passesSlot ||= !!slot;
    isInClosedTree ||= passesSlot && !parent && !!next && host.isClosed(node);
    node = next;
  }
  return isInClosedTree;
}

export const closedPath: Repair = {
  name: 'closed-path',
  description: 'composedPath() hides open trees inside a closed tree.',
  probe(lab) {
    if (!lab.shadowChild) return false;
    const inner = lab.shadowChild(element(lab), 'closed');
    const target = lab.shadowChild(child(lab, inner));
    const slot = child(lab, lab.shadowChild(inner), 'slot');
    const event = plainEvent(lab);
    return seenAt(lab, target, target, event, () => includes(event.composedPath(), slot)) === false;
  },
  configure({ views, listeners }) {
    listeners.watchesRoots = true;
    views.followPath.push(passesSlotInClosedTree);
  },
};
