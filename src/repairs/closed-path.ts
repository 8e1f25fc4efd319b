// Chromium hides an open tree from its neighbours, if both are inside one closed tree.
import { ancestorsOf } from '../core/ancestors';
import type { Dispatch } from '../core/records';
import type { Repair } from '../doms/adapter';
import { includes } from '../support/arrays';
import { child, element, plainEvent, seenAt } from './lab';

const isSlot = (node: EventTarget): boolean => !!(node as Partial<HTMLSlotElement>).assignedNodes;

/** Optimisation: only a slot can take a path from one tree to its neighbour. */
function passesSlotInClosedTree({ realm: { dom }, origin, isFired }: Dispatch): boolean {
  if (isFired || !dom.hasClosedTrees()) return false;
  let hasPassedSlot = false;
  for (const node of ancestorsOf(dom, origin)) {
    if (hasPassedSlot && dom.hostOf(node) && dom.isClosed(node)) return true;
    hasPassedSlot ||= isSlot(node);
  }
  return false;
}

export const closedPath: Repair = {
  probe(lab) {
    if (!lab.shadowChild) return false;
    const inner = lab.shadowChild(element(lab), 'closed');
    const target = lab.shadowChild(child(lab, inner));
    const slot = child(lab, lab.shadowChild(inner), 'slot');
    const event = plainEvent(lab);
    return seenAt(lab, target, target, event, () => includes(event.composedPath(), slot)) === false;
  },
  configure({ views, delivery }) {
    delivery.notesRoots = true;
    views.followPath.push(passesSlotInClosedTree);
  },
};
