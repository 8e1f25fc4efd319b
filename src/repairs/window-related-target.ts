// Chromium 64 retargets for nodes only.
import type { Repair } from '../doms/adapter';
import { leaksRelatedTarget } from './lab';

export const windowRelatedTarget: Repair = {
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
