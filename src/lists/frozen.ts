import { haveSameItems } from '../support/arrays';
import { weakMap } from '../support/weak-map';
import type { List } from './given-lists';

const lastLists = /* @__PURE__ */ weakMap<Event, { source: List; copy: List }>();

/** Gives the same frozen array for as long as the entries stay. */
export function frozen(event: Event, list: List): List {
  const last = lastLists.get(event);
  // Optimisation: a page may read the list once for each of its entries.
  if (last?.source === list) return last.copy;
  const copy = last && haveSameItems(last.copy, list) ? last.copy : Object.freeze(list.slice());
  lastLists.set(event, { source: list, copy });
  return copy;
}
