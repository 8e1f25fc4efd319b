// Engines retarget only for events at an element. Firefox also leaves out those at a document.
import { isNode } from '../core/host';
import { leaksRelatedTarget } from './lab';
import type { Repair } from './repair';

export const windowTarget: Repair = {
  name: 'window-target',
  description: 'relatedTarget is not retargeted if the window is the target.',
  probe: (lab) => leaksRelatedTarget(lab, lab.window, lab.window),
  configure({ views, host }) {
    views.follow.push(
      ({ relatedTarget, origin, isFired }) =>
        !isFired && relatedTarget !== null && (!isNode(origin) || !!host.windowOf(origin)),
    );
  },
};
