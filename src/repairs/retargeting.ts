// The engine knows nothing of the DOM's shadow trees, so every dispatch gets its path from us.
import type { Repair } from '../doms/adapter';
import { showsInnerTarget } from './everyday-probes';
import { coverEverything } from './cover-everything';

export const retargeting: Repair = {
  probe: showsInnerTarget,
  configure(realm) {
    coverEverything(realm);
    realm.views.follow.unshift(() => true);
    realm.views.retargetsTouches = true;
  },
};
