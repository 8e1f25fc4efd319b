// https://dom.spec.whatwg.org/#dom-eventtarget-dispatchevent, riding on the engine's own dispatch.
import { finalView } from '../core/event-path';
import { isNode, NONE } from '../core/dom';
import { isPonyfill } from '../core/ponyfill-realm';
import type { Delivery, Dispatch, Realm } from '../core/records';
import { inFlightError } from '../support/arguments';
import { createText } from '../support/create';
import { beginDispatch, endDispatch, findDispatch } from '../views/dispatch';
import { giveOwnMembers, hasMembers, lendPrototype } from '../views/members';
import { adoptList } from '../views/related-targets';
import { catchUp } from './calls';
import { ABOVE, isCapturing, nearestGiven } from './steps';

/** Has the engine dispatch an event where no one can hear it. */
const dispatchAside = ({ dom }: Realm, event: Event): boolean =>
  dom.engine.dispatchEvent(createText(dom.window.document), event);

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
  if (!relatedTarget || realm.dom.emulation) return;
  const { relatedTargets } = original!;
  const isStillTheOne = relatedTargets.length === 1 && relatedTargets[0] === relatedTarget;
  if (!isStillTheOne && realm.dom.outermost(relatedTarget) !== relatedTarget) {
    dispatchAside(realm, event);
  }
}

/**
 * Makes the calls that have no step before them, if the engine may begin with a listener that has no
 * wrapper, or with a passive one.
 */
function callAhead(delivery: Delivery): void {
  const { engineTarget, dispatch, realm, calls, path } = delivery;
  const first = nearestGiven(delivery, ABOVE, 1);
  if (calls[0]!.step >= first || (isCapturing(delivery, first) && !realm.dom.emulation)) return;
  if (!isNode(engineTarget) || realm.delivery.hasFixedGetters) return;
  // The engine ticks a box as its dispatch begins, and may call no one at a disabled control.
  const control = engineTarget as HTMLInputElement;
  if (control.disabled || (dispatch.type === 'click' && /^(checkbox|radio)$/.test(control.type)))
    return;

  // These listeners may change the tree before the engine has made its path, so ours must hold.
  delivery.hasCalledAhead = true;
  dispatch.overrules = 'all';
  dispatch.finalView = finalView(path);
  catchUp(delivery, first, false);
  realm.onOrigin(dispatch);
}

function deliver(realm: Realm, dispatch: Dispatch): boolean {
  const { event, origin, path, overrules } = dispatch;
  if (dispatch.earlier?.isStuck) clearStop(realm, event);
  if (overrules === 'all' && path!.length) disarmRelatedTarget(realm, dispatch);
  realm.onOrigin(dispatch);
  const { delivery } = dispatch;
  if (!delivery) return realm.dom.engine.dispatchEvent(origin, event);
  if (delivery.calls.length) callAhead(delivery);
  return realm.dom.engine.dispatchEvent(
    overrules === 'all' ? delivery.engineTarget : origin,
    event,
  );
}

/** For a DOM's own events, which it fires while it is bringing the engine's tree up to date. */
export function dispatchSettled(realm: Realm, target: EventTarget, event: Event): boolean {
  const { dom, views } = realm;
  // For an event in flight, this throws the engine's own error.
  if (dom.events.eventPhase(event) !== NONE) return dispatchAside(realm, event);
  const known = findDispatch(event);
  if (known?.invocation && !known.isFired) throw inFlightError();
  const dispatch = beginDispatch(realm, event, target, false);
  if (dispatch.hasList) adoptList(realm, event);
  const needsMembers = !isPonyfill(realm) && (!!dispatch.path || views.coversFiredEvents);
  const takeBack = needsMembers && !hasMembers(realm, event) && lendPrototype(realm, event);
  try {
    return deliver(realm, dispatch);
  } catch (error) {
    // The engine has refused the event, which stays as it was.
    dispatch.finalView = undefined;
    throw error;
  } finally {
    realm.dom.emulation?.clean?.(event);
    if (takeBack) takeBack();
    if (endDispatch(dispatch) && (!isPonyfill(realm) || dispatch.hasList))
      giveOwnMembers(realm, event);
  }
}

export function dispatchEvent(realm: Realm, target: EventTarget, event: Event): boolean {
  realm.dom.emulation?.settle();
  return dispatchSettled(realm, target, event);
}
