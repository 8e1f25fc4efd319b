import type { Repair } from '../doms/adapter';
import { element, plainEvent, stoppedAt } from './lab';
import { coverEverything } from './cover-everything';

export const composedPath: Repair = {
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
