// Chromium 64 retargets for nodes only.
import { leaksRelatedTarget } from './lab';
import type { Repair } from './repair';

export const windowRelatedTarget: Repair = {
  name: 'window-related-target',
  description: 'relatedTarget is not retargeted at the window.',
  probe(lab) {
    const { document } = lab.window;
    return (
      leaksRelatedTarget(lab, lab.window, document) && !leaksRelatedTarget(lab, document, document)
    );
  },
  configure(realm) {
    realm.views.coversFiredEvents = true;
    realm.views.retargetsAtWindow = true;
    // The final view is also the window's, as it was before any listener changed the tree.
    realm.views.checkEnd.push(({ relatedTarget, isFired }) => !isFired && relatedTarget !== null);
  },
};
