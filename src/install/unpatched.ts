// How the ponyfill differs from the polyfill: its realm is not installed, so no prototype has our
// members, and the helpers borrow them for as long as they read an event.
import type { Win } from '../core/host';
import type { Realm } from '../delivery/types';
import { read } from '../support/objects';
import { dispatchOf, findDispatch } from '../views/dispatch';
import { lendOwnMembers } from '../views/members';
import { restingRealm } from '../views/rest';
import { currentMark } from './mark';
import { surveyOf } from './survey';
import { globalWindow } from './window';

/** The window of a node; for any other target, itself or the global one. */
function windowOf(target: EventTarget): Win | undefined {
  let owner = target as Node;
  // A form's control may answer in its place, and has the same document.
  while (owner.ownerDocument) owner = owner.ownerDocument;
  const document = 'createElement' in owner ? owner : read(owner, 'document');
  return ((document as Document | undefined)?.defaultView as Win | null) || globalWindow();
}

function lend(event: Event): (() => void) | undefined {
  const realm = dispatchOf(event)?.realm || restingRealm(event);
  return realm && !realm.isInstalled ? lendOwnMembers(realm, event) : undefined;
}

/** The realm in which the ponyfill must do the work, or none if the target's own methods are to. */
export function unpatchedRealm(target: EventTarget): Realm | undefined {
  const window = windowOf(target);
  const realm = window && !currentMark(window)?.isComplete ? surveyOf(window).realm : undefined;
  if (realm) realm.lend = lend;
  return realm;
}

/**
 * For an event that the ponyfill has dispatched, or called a listener for. Returns what takes the
 * members back. It goes by way of the realm, so that a bundle with only helpers does not pay for them.
 */
export const borrowAnswers = (event: Event): (() => void) | undefined =>
  (findDispatch(event)?.realm || restingRealm(event))?.lend?.(event);
