// Adds a listener, and fits it into the dispatches that are under way.
import type { Callback } from '../core/dom';
import type { Delivery, Listener, Realm, Turn } from '../core/records';
import type { FlatOptions } from '../listeners/options';
import { addListener } from '../listeners/wrappers';
import { attempt } from '../support/objects';
import { dispatchesUnderWay, dispatchOf, join } from '../views/dispatch';
import { findOrigin } from '../views/follow';
import { markServed } from './calls';
import { owe, oweCalls } from './owed-calls';
import { keepSentinelsLast } from './sentinels';
import { lastTurnIn, placeTurns } from './stand-ins';
import { capturesLateAt, engineStep, isDue, isGiven, NO_STEP, stepOf } from './steps';
import { watchFor } from './watch-listener';

function fitIn(delivery: Delivery, listener: Listener): void {
  const { target, capture } = listener;
  const { lastStep, isInCall } = delivery;
  const step = stepOf(delivery, target, capture);
  if (step === NO_STEP) return keepTurnsLast(target, capture);
  if (!isDue(delivery, step)) return;
  const engine = engineStep(delivery);
  // A late call is behind the engine, and a stand-in is ahead of it.
  const isAhead = step > (isInCall ? lastStep : Math.max(engine, lastStep));
  const given = isGiven(delivery, step);
  // The engine does not call what is added to the step that it is in.
  if (isAhead && (!given || step === engine)) owe(delivery, listener, step);
  else if (!given) markServed(delivery, listener);
  // Its stand-in must come before those of later steps.
  const isStale = ({ node, call }: Turn): boolean => node === target || !call || call.step > step;
  if (isAhead) placeTurns(delivery, isStale);
}

/** The page has added a listener behind turns of ours, which must come after it. */
export function keepTurnsLast(target: EventTarget, capture: boolean): void {
  for (const { delivery } of dispatchesUnderWay()) {
    if (delivery && lastTurnIn(delivery, target, capture)) placeTurns(delivery);
  }
}

function fitIntoDispatches(realm: Realm, listener: Listener, mayBeLate: boolean): void {
  const { type } = listener;
  for (const dispatch of dispatchesUnderWay()) {
    if (dispatch.type !== type || dispatch.isLeftAlone) continue;
    if (dispatch.delivery) {
      fitIn(dispatch.delivery, listener);
    } else if (mayBeLate && dispatch.realm === realm) {
      findOrigin(dispatch);
      fitIn(oweCalls(dispatch, listener), listener);
    }
  }
}

/** Adds a listener behind a wrapper, and sees to it that its step will be given. */
export function listen(
  realm: Realm,
  target: EventTarget,
  type: string,
  callback: Callback,
  options: FlatOptions,
): void {
  const mayBeLate = options.capture && capturesLateAt(realm, target);
  // A listener without a wrapper may be adding it, in an event that we have not met.
  const current = mayBeLate && realm.dom.window.event;
  if (current && current.type === type && !dispatchOf(current)) attempt(() => join(realm, current));
  const listener = addListener(realm, target, type, callback, options);
  if (!listener) return;
  if (options.capture) keepSentinelsLast(target, type);
  if (mayBeLate) watchFor(realm, listener);
  fitIntoDispatches(realm, listener, mayBeLate);
}
