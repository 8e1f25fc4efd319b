// Engines retarget only for events at an element. Firefox also leaves out those at a document.
import { isNode } from '../core/dom';
import type { Repair } from '../doms/adapter';
import { leaksRelatedTarget } from './lab';

export const windowTarget: Repair = {
  probe: (lab) => leaksRelatedTarget(lab, lab.window, lab.window),
  configure({ views, dom }) {
    views.follow.push(
      ({ relatedTarget, origin, isFired }) =>
        !isFired && relatedTarget !== null && (!isNode(origin) || !!dom.windowOf(origin)),
    );
  },
};
