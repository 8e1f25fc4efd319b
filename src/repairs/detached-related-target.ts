// Firefox gets it wrong in detached trees, and in some nested ones.
import type { Repair } from '../doms/adapter';
import { child, element, relatedEvent, seenAt } from './lab';

export const detachedRelatedTarget: Repair = {
  probe(lab) {
    if (!lab.shadowChild) return false;
    const host = element(lab);
    lab.shadowChild(host);
    const inner = lab.shadowChild(child(lab, host));
    const event = relatedEvent(lab, inner);
    return seenAt(lab, host, host, event, () => event.relatedTarget) === inner;
  },
  configure({ views }) {
    views.follow.push(({ relatedTarget, isFired }) => !isFired && relatedTarget !== null);
  },
};
