// How the ponyfill differs from the polyfill: its realm is not installed, so no prototype has our
// members, and the helpers borrow them for as long as they read an event.
import type { Win } from '../core/dom';
import { isPonyfill } from '../core/ponyfill-realm';
import type { Listener, Realm } from '../core/records';
import { endStep } from '../delivery/calls';
import { lastTurnIn } from '../delivery/stand-ins';
import { DOMS } from '../doms';
import { isPassive } from '../listeners/options';
import { listenersOf } from '../listeners/registry';
import { last } from '../support/arrays';
import { attempt, read } from '../support/objects';
import { dispatchOf, findDispatch, join, lookDeeper } from '../views/dispatch';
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
  return realm && isPonyfill(realm) ? lendOwnMembers(realm, event) : undefined;
}

const isLastOfItsStep = (listener: Listener): boolean =>
  last(
    listenersOf(listener.target).filter(({ type, capture }) => type === listener.type && !capture),
  ) === listener;

function meetEarly(realm: Realm, { target, capture }: Listener, event: Event): void {
  const { dom } = realm;
  const dispatch = findDispatch(event);
  if (!dispatch) {
    // An engine may take an event past the end that its related target gives the path.
    if (attempt(() => dom.events.relatedTarget(event))) join(realm, event, capture ? target : null);
  } else if (dispatch.isFired && dispatch.origin === dom.hostOf(target)) {
    // The page may have dispatched at this closed root, which has no step before it.
    lookDeeper(dispatch);
  }
}

/** No patch tells it of the page's dispatches, so a listener's own turn may be the first that it hears. */
function fitToPonyfill(realm: Realm): void {
  const { takeTurn, dom } = realm;
  realm.lend = lend;
  realm.takeTurn = (listener, receiver, event) => {
    if (!isPonyfill(realm)) return takeTurn(listener, receiver, event);
    meetEarly(realm, listener, event);
    const mayEndStep = !!dom.emulation && isLastOfItsStep(listener);
    try {
      return takeTurn(listener, receiver, event);
    } finally {
      // It was then too late for a sentinel in this step, which may be the engine's last.
      const dispatch = mayEndStep && findDispatch(event);
      const delivery = dispatch && dispatch.isFired && dispatch.delivery;
      if (delivery && !lastTurnIn(delivery, listener.target, false)) {
        endStep(delivery, isPassive(listener));
      }
    }
  };
}

/** The realm in which the ponyfill must do the work, or none if the target's own methods are to. */
export function unpatchedRealm(target: EventTarget): Realm | undefined {
  const window = windowOf(target);
  const realm =
    window && !currentMark(window)?.isComplete ? surveyOf(DOMS, window).realm : undefined;
  if (realm && !realm.lend) fitToPonyfill(realm);
  return realm;
}

/**
 * For an event that the ponyfill has dispatched, or called a listener for. Returns what takes the
 * members back. It goes by way of the realm, so that a bundle with only helpers does not pay for them.
 */
export const borrowAnswers = (event: Event): (() => void) | undefined =>
  (findDispatch(event)?.realm || restingRealm(event))?.lend?.(event);
