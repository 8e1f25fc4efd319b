// Once a host has been removed from its parent, Firefox 68 takes it for a plain ancestor of its tree.
import type { Repair } from '../doms/adapter';
import { child, element, plainEvent, seenAt } from './lab';

export const removedHost: Repair = {
  probe(lab) {
    const parent = element(lab);
    const host = child(lab, parent);
    const inner = lab.shadowChild?.(host);
    parent.removeChild(host);
    const event = plainEvent(lab);
    // An engine that retargets nowhere has the defect `retargeting`.
    const leaks = (from: Element, target: Element): boolean =>
      seenAt(lab, from, target, event, () => event.target) === target;
    const fresh = element(lab);
    return !!inner && leaks(host, inner) && !leaks(fresh, lab.shadowChild!(fresh));
  },
  configure({ views, dom }) {
    views.follow.push(
      ({ origin }) => (origin as Node).isConnected === false && dom.outermost(origin) !== origin,
    );
  },
};
