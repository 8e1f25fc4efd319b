// https://dom.spec.whatwg.org/#dom-eventtarget-dispatchevent, riding on the engine's own dispatch.
import { NONE } from '../core/host';
import { createText } from '../support/create';
import { beginDispatch, endDispatch, type Dispatch } from '../views/dispatch';
import { giveOwnMembers, hasMembers, lendPrototype } from '../views/members';
import { adoptList } from '../views/related-targets';
import { finishCancelling } from './deferred-cancel';
import { makePlan } from './plan';
import type { Realm } from './types';

/** Has the engine dispatch an event where no one can hear it. */
const dispatchAside = ({ host }: Realm, event: Event): boolean =>
  host.engine.dispatchEvent(createText(host.window.document), event);

/** Some engines keep an event stopped until it is initialised again, which needs it targetless. */
function clearStop(realm: Realm, event: Event): void {
  const { defaultPrevented } = event;
  dispatchAside(realm, event);
  event.initEvent(event.type, event.bubbles, event.cancelable);
  if (defaultPrevented) event.preventDefault();
}

/**
 * The engine would drop the event, or end its path, for a related target that is no longer the only
 * one. Any dispatch leaves that target outside all shadow trees, where it does no harm.
 */
function disarmRelatedTarget(realm: Realm, { event, relatedTarget, original }: Dispatch): void {
  if (!relatedTarget || realm.host.emulation) return;
  const { relatedTargets } = original!;
  const isStillTheOne = relatedTargets.length === 1 && relatedTargets[0] === relatedTarget;
  if (!isStillTheOne && realm.host.outermost(relatedTarget) !== relatedTarget) {
    dispatchAside(realm, event);
  }
}

function deliver(realm: Realm, dispatch: Dispatch): boolean {
  const { event, origin, path } = dispatch;
  if (dispatch.earlier?.isStuck) clearStop(realm, event);
  if (dispatch.overrules !== 'all') return realm.host.engine.dispatchEvent(origin, event);
  if (path!.length) disarmRelatedTarget(realm, dispatch);
  return realm.host.engine.dispatchEvent(makePlan(realm, dispatch).steps.engineTarget, event);
}

/** For a DOM's own events, which it fires while it is bringing the engine's tree up to date. */
export function dispatchSettled(realm: Realm, target: EventTarget, event: Event): boolean {
  const { host, views, isInstalled } = realm;
  // For an event in flight, this throws the engine's own error.
  if (host.events.eventPhase(event) !== NONE) return dispatchAside(realm, event);
  const dispatch = beginDispatch(realm, event, target, false);
  if (dispatch.hasList) adoptList(realm, event);
  const needsMembers = isInstalled && (!!dispatch.path || views.coversFiredEvents);
  const takeBack = needsMembers && !hasMembers(realm, event) && lendPrototype(realm, event);
  try {
    const result = deliver(realm, dispatch);
    return finishCancelling(dispatch) ? false : result;
  } catch (error) {
    // The engine has refused the event, which stays as it was.
    dispatch.finalView = undefined;
    throw error;
  } finally {
    realm.listeners.clean?.(event);
    if (takeBack) takeBack();
    if (endDispatch(dispatch) && (isInstalled || dispatch.hasList)) giveOwnMembers(realm, event);
  }
}

export function dispatchEvent(realm: Realm, target: EventTarget, event: Event): boolean {
  realm.host.emulation?.settle();
  return dispatchSettled(realm, target, event);
}
