import type { Repair } from '../doms/adapter';
import { child, element, relatedEvent, stoppedAt } from './lab';

export const relatedTargetAfterStop: Repair = {
  probe(lab) {
    const host = element(lab);
    const inner = lab.shadowChild?.(host);
    if (!inner) return false;
    const slot = child(lab, inner, 'slot');
    return stoppedAt(lab, slot, child(lab, host), relatedEvent(lab, inner)).relatedTarget === inner;
  },
  configure({ views }) {
    views.checkEnd.push(({ relatedTarget, isFired }) => !isFired && relatedTarget !== null);
  },
};
