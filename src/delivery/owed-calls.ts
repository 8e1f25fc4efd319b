// Works out which calls we owe in a dispatch. For most, there are none, and no path is built.
import type { Callback } from '../core/dom';
import { legacyTypeOf } from '../core/legacy-types';
import { isPonyfill } from '../core/ponyfill-realm';
import type { Delivery, Dispatch, Listener, Realm } from '../core/records';
import { flattenMore } from '../listeners/options';
import { findListener, listenersOf } from '../listeners/registry';
import { createListener } from '../listeners/wrappers';
import { includes } from '../support/arrays';
import { follow } from '../views/follow';
import { isServed } from './calls';
import { placeTurns } from './stand-ins';
import {
  engineStep,
  findSteps,
  isCapturing,
  isDue,
  isGiven,
  mayOvershoot,
  nearestGiven,
  NO_STEP,
  nodeAt,
} from './steps';

export function owe({ calls }: Delivery, listener: Listener, step: number): void {
  let index = calls.length;
  while (index > 0 && calls[index - 1]!.step > step) index--;
  const call = { listener, step, needsPlacing: true, hasStandIn: false };
  if (index === calls.length) calls.push(call);
  else calls.splice(index, 0, call);
}

/** For a callback that the registry does not have. */
function oweCallback(
  delivery: Delivery,
  node: EventTarget,
  callback: Callback,
  step: number,
): void {
  const options = flattenMore(isCapturing(delivery, step));
  owe(
    delivery,
    createListener(delivery.realm, node, delivery.dispatch.type, callback, options),
    step,
  );
}

/** Only at a node that the engine never visits is it for us to turn to the legacy type. */
function typeAt({ type, event, realm }: Dispatch, node: EventTarget): string {
  const legacyType = realm.dom.emulation && legacyTypeOf(type);
  if (!legacyType || !event.isTrusted) return type;
  return listenersOf(node).some((listener) => listener.type === type) ? type : legacyType;
}

function oweStep(delivery: Delivery, step: number, given: boolean, added?: Listener): void {
  const { realm, dispatch } = delivery;
  const node = nodeAt(delivery, step);
  const capture = isCapturing(delivery, step);
  for (const callback of realm.delivery.uncalled(dispatch, node, capture, given)) {
    oweCallback(delivery, node, callback, step);
  }
  if (given) return;
  const type = typeAt(dispatch, node);
  for (const listener of listenersOf(node)) {
    const isOfStep = listener.type === type && listener.capture === capture;
    if (isOfStep && listener !== added && !isServed(delivery, listener))
      owe(delivery, listener, step);
  }
}

/** Our last call stops an engine that would go on past the path. */
function oweStop(delivery: Delivery): void {
  const { realm, path, event, dispatch, visited } = delivery;
  const mayStop = !isPonyfill(realm) || dispatch.hasList;
  if (!mayStop || !mayOvershoot(dispatch) || !includes(visited, true)) return;
  if (realm.dom.emulation?.letsOut?.(event, dispatch.origin, 'handlers')) return;
  const stop = (): void => realm.dom.events.stopPropagation(event);
  oweCallback(delivery, nodeAt(delivery, 0), stop, 2 * path.length);
}

function createDelivery(dispatch: Dispatch): Delivery {
  const { realm, event, origin } = dispatch;
  const current = realm.delivery.hidesCurrentEvent ? realm.dom.window.event : undefined;
  return {
    dispatch,
    realm,
    event,
    path: [],
    visited: [],
    given: [],
    engineTarget: origin,
    above: null,
    calls: [],
    turns: [],
    lastStep: NO_STEP,
    isInCall: false,
    hasCalledAhead: false,
    outerEvent: current === event ? undefined : current,
    stoppedIn: Infinity,
  };
}

/** It begins anew whenever we learn more of the path. */
function beginDelivery(dispatch: Dispatch): Delivery {
  if (!dispatch.path) follow(dispatch);
  dispatch.delivery ||= createDelivery(dispatch);
  const { delivery } = dispatch;
  delivery.path = dispatch.path!;
  delivery.calls = [];
  findSteps(delivery);
  return delivery;
}

/** Finds the calls that we owe from here on, and gives them turns. `added` is left to the caller. */
export function oweCalls(dispatch: Dispatch, added?: Listener): Delivery {
  const delivery = beginDelivery(dispatch);
  const now = engineStep(delivery);
  const mayBeAnywhere = !!dispatch.realm.dom.emulation?.relays?.(dispatch.type);
  // Steps that were due just before the engine's can still be made up for.
  const start = Math.max(nearestGiven(delivery, now - 1, -1) + 1, delivery.lastStep + 1, 0);
  for (let step = start; step < 2 * delivery.path.length; step++) {
    const given = isGiven(delivery, step);
    if ((mayBeAnywhere || !given) && isDue(delivery, step)) oweStep(delivery, step, given, added);
  }
  oweStop(delivery);
  placeTurns(delivery);
  return delivery;
}

/** Whether this target or the node before it has a capture listener, which could add another. */
function capturesNear({ dom }: Realm, target: EventTarget, type: string): boolean {
  if (findListener(target, type, true)) return true;
  const parent = dom.parentOf(target);
  const before = parent ? dom.slotOf(target, parent) || parent : dom.hostOf(target);
  return !!before && !!findListener(before, type, true);
}

/** Optimisation: looks only at the targets of an event whose capture steps may be late. */
export function mayOweCalls(realm: Realm, origin: EventTarget, type: string): boolean {
  const { dom, delivery } = realm;
  if (capturesNear(realm, origin, type)) return true;
  if (!delivery.capturesLateAtHosts && !dom.hasClosedTrees()) return false;
  // Later on, the engine would not show us the way through a closed tree.
  const ownRoot = dom.shadowRootOf(origin);
  if (ownRoot && dom.isClosed(ownRoot)) return true;
  for (let root = dom.rootOf(origin); dom.hostOf(root);) {
    const outer = dom.hostOf(root)!;
    if (dom.isClosed(root)) return true;
    if (delivery.capturesLateAtHosts && capturesNear(realm, outer, type)) return true;
    root = dom.rootOf(outer);
  }
  return false;
}
