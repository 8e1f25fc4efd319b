// The engine knows nothing of the DOM's shadow trees, so every dispatch gets its path from us.
import { element, plainEvent, seenAt, type Lab } from './lab';
import { coverFiredEvents, type Repair } from './repair';

export function showsInnerTarget(lab: Lab): boolean {
  if (!lab.shadowChild) return false;
  const host = element(lab);
  const event = plainEvent(lab);
  return seenAt(lab, host, lab.shadowChild(host), event, () => event.target) !== host;
}

export const retargeting: Repair = {
  name: 'retargeting',
  description: 'The path does not follow shadow trees.',
  probe: showsInnerTarget,
  configure(realm) {
    coverFiredEvents(realm);
    realm.views.follow.unshift(() => true);
    realm.views.retargetsTouches = true;
  },
};
