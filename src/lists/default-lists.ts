import type { Win } from '../core/host';
import { assignable, type Patcher } from '../support/patches';
import type { List } from '../views/given-lists';
import { defaultList } from '../views/related-targets';

/** Gives every event of a window its `relatedTargets`. */
export function patchLists(patcher: Patcher, window: Win): void {
  patcher.define(window.Event.prototype, 'relatedTargets', {
    get(this: Event): List {
      return defaultList(this);
    },
    set: assignable('relatedTargets'),
  });
}
