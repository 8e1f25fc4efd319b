import { element, plainEvent, stoppedAt } from './lab';
import { coverEverything, type Repair } from './repair';

export const composedPath: Repair = {
  name: 'composed-path',
  description: 'composedPath() is missing, or is not cleared.',
  probe(lab) {
    const target = element(lab);
    const event = stoppedAt(lab, target, target, plainEvent(lab));
    return !event.composedPath || event.composedPath().length > 0;
  },
  configure(realm) {
    coverEverything(realm);
    realm.views.follow.push(() => true);
  },
};
