// The engine knows nothing of the DOM's shadow trees, so every dispatch gets its path from us.
import { showsInnerTarget } from './everyday-probes';
import { coverEverything, type Repair } from './repair';

export const retargeting: Repair = {
  name: 'retargeting',
  description: 'The path does not follow shadow trees.',
  probe: showsInnerTarget,
  configure(realm) {
    coverEverything(realm);
    realm.views.follow.unshift(() => true);
    realm.views.retargetsTouches = true;
  },
};
