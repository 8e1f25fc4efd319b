// Old engines clear the target in a detached tree. WebKit leaves it inside a shadow tree after a stop.
import { isDetached } from '../core/dom';
import type { Dispatch } from '../core/records';
import type { Repair } from '../doms/adapter';
import { element, plainEvent, stoppedAt } from './lab';

/** Optimisation: of the events that the engine fires, only those in detached trees are worth the check. */
const mayEndWrongly = ({ isFired, origin, realm }: Dispatch): boolean =>
  !isFired || (realm.views.coversFiredEvents && isDetached(origin));

export const targetAfterDispatch: Repair = {
  probe(lab) {
    const host = element(lab);
    if (!stoppedAt(lab, host, host, plainEvent(lab)).target) return true;
    const inner = lab.shadowChild?.(host);
    return !!inner && stoppedAt(lab, inner, inner, plainEvent(lab)).target !== host;
  },
  configure({ views }) {
    views.checkEnd.push(mayEndWrongly);
  },
  needsGetters: true,
};
