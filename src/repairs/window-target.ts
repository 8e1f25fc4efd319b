// Engines retarget only for events at an element. Firefox also leaves out those at a document.
import { isNode } from '../core/host';
import type { Repair } from '../hosts/adapter';
import { leaksRelatedTarget } from './lab';

export const windowTarget: Repair = {
  probe: (lab) => leaksRelatedTarget(lab, lab.window, lab.window),
  configure({ views, host }) {
    views.follow.push(
      ({ relatedTarget, origin, isFired }) =>
        !isFired && relatedTarget !== null && (!isNode(origin) || !!host.windowOf(origin)),
    );
  },
};
