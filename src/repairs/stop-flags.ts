import type { Repair } from '../doms/adapter';
import { element, isHeardAt, plainEvent, stoppedAt } from './lab';

export const stopFlags: Repair = {
  probe(lab) {
    const { document } = lab.window;
    const target = element(lab);
    const event = stoppedAt(lab, target, target, plainEvent(lab));
    // Old WebKit does not show the flag in `cancelBubble`.
    return event.cancelBubble || !isHeardAt(lab, document, document, event);
  },
  configure({ views }) {
    views.keepsStops = true;
  },
};
