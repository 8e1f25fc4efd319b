// Works out which calls we owe in a dispatch. For most, there are none, and no path is built.
import type { Callback } from '../core/host';
import { legacyTypeOf } from '../core/legacy-types';
import { flattenMore } from '../listeners/options';
import { findListener, listenersOf } from '../listeners/registry';
import type { Listener } from '../listeners/types';
import { createListener } from '../listeners/wrappers';
import { includes } from '../support/arrays';
import { follow } from '../views/follow';
import type { Dispatch } from '../views/types';
import { isServed } from './calls';
import { placeTurns } from './stand-ins';
import {
  engineStep,
  findSteps,
  hasSteps,
  isCapturing,
  isDue,
  isGiven,
  mayOvershoot,
  nearestGiven,
  NO_STEP,
  nodeAt,
} from './steps';
import type { Delivery, Realm } from './types';

export function owe({ calls }: Delivery, listener: Listener, step: number): void {
  let index = calls.length;
  while (index > 0 && calls[index - 1]!.step > step) index--;
  const call = { listener, step, hasStandIn: false };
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
  owe(delivery, createListener(delivery.realm, node, delivery.type, callback, options), step);
}

/** Only at a node that the engine never visits is it for us to turn to the legacy type. */
function typeAt({ type, event, realm }: Delivery, node: EventTarget): string {
  const legacyType = realm.host.emulation && legacyTypeOf(type);
  if (!legacyType || !event.isTrusted) return type;
  return listenersOf(node).some((listener) => listener.type === type) ? type : legacyType;
}

function oweStep(delivery: Delivery, step: number, given: boolean, added?: Listener): void {
  const { realm } = delivery;
  const node = nodeAt(delivery, step);
  const capture = isCapturing(delivery, step);
  for (const callback of realm.delivery.uncalled(delivery, node, capture, given)) {
    oweCallback(delivery, node, callback, step);
  }
  if (given) return;
  const type = typeAt(delivery, node);
  for (const listener of listenersOf(node)) {
    const isOfStep = listener.type === type && listener.capture === capture;
    if (isOfStep && listener !== added && !isServed(delivery, listener))
      owe(delivery, listener, step);
  }
}

/** Our last call stops an engine that would go on past the path. */
function oweStop(delivery: Delivery): void {
  const { realm, path, event, hasList, visited } = delivery;
  const mayStop = realm.isInstalled || hasList;
  if (!mayStop || !mayOvershoot(delivery) || !includes(visited, true)) return;
  const stop = (): void => realm.host.events.stopPropagation(event);
  oweCallback(delivery, nodeAt(delivery, 0), stop, 2 * path.length);
}

function beginDelivery(delivery: Delivery): void {
  if (!delivery.path) follow(delivery);
  if (!hasSteps(delivery as Dispatch)) {
    delivery.turns = [];
    delivery.lastStep = NO_STEP;
    delivery.isInCall = false;
    delivery.hasCalledAhead = false;
    delivery.stoppedIn = Infinity;
    const { realm, event } = delivery;
    const current = realm.delivery.hidesCurrentEvent ? realm.host.window.event : undefined;
    delivery.outerEvent = current === event ? undefined : current;
  }
  delivery.calls = [];
  findSteps(delivery);
}

/** Finds the calls that we owe from here on, and gives them turns. `added` is left to the caller. */
export function oweCalls(dispatch: Dispatch, added?: Listener): Delivery {
  const delivery = dispatch as Delivery;
  beginDelivery(delivery);
  const now = engineStep(delivery);
  const mayBeAnywhere = delivery.realm.delivery.mayLeaveAnyUncalled(delivery);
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
function capturesNear({ host }: Realm, target: EventTarget, type: string): boolean {
  if (findListener(target, type, true)) return true;
  const parent = host.parentOf(target);
  const before = parent ? host.slotOf(target, parent) || parent : host.hostOf(target);
  return !!before && !!findListener(before, type, true);
}

/** Optimisation: looks only at the targets of an event whose capture steps may be late. */
export function mayOweCalls(realm: Realm, origin: EventTarget, type: string): boolean {
  const { host, delivery } = realm;
  if (capturesNear(realm, origin, type)) return true;
  if (!delivery.capturesLateAtHosts && !host.hasClosedTrees()) return false;
  // Later on, the engine would not show us the way through a closed tree.
  const ownRoot = host.shadowRootOf(origin);
  if (ownRoot && host.isClosed(ownRoot)) return true;
  for (let root = host.rootOf(origin); host.hostOf(root);) {
    const outer = host.hostOf(root)!;
    if (host.isClosed(root)) return true;
    if (delivery.capturesLateAtHosts && capturesNear(realm, outer, type)) return true;
    root = host.rootOf(outer);
  }
  return false;
}
