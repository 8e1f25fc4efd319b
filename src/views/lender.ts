import { dispatchOf } from './dispatch';
import { lendOwnMembers } from './members';
import { restingRealm } from './rest';

/** Lends our members to an event that the ponyfill has dispatched, or called a listener for. */
export function lendAnswers(event: Event): (() => void) | undefined {
  const realm = dispatchOf(event)?.realm || restingRealm(event);
  return realm && !realm.isInstalled ? lendOwnMembers(realm, event) : undefined;
}
