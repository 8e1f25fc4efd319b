// What a wrapper does when the engine calls it.
import { hostChain } from '../core/retarget';
import { stopEngine } from './anchors';
import { join } from './join';
import { isRemoved, listOf, type Listener } from './listener-lists';
import { Defect } from './realm';
import { dispatchOf, indexOf, isCapturing, stepAt, type Dispatch } from './state';
import { call, catchUp, invoke, isOwed, noteStop } from './steps';

/** No anchor can be added to the step that the engine is in, so its last listener stands for one. */
function runOwedCaptures(dispatch: Dispatch, step: number, { options }: Listener): void {
  if (options.passive || dispatch.realm.defects & Defect.FixedProperties) return;
  while (isCapturing(dispatch, step + 1) && isOwed(dispatch, step + 1)) catchUp(dispatch, ++step);
}

/** Calls a listener in an event that we do not follow, unless it adds one that makes us join. */
function callUnfollowed(listener: Listener, event: Event): unknown {
  const list = listener.isCapture && listOf(listener.owner, listener.eventType, true);
  const result = call(listener, event);
  const dispatch = list && dispatchOf(event);
  const index = dispatch ? indexOf(dispatch, listener.owner) : -1;
  if (dispatch && index >= 0) {
    // The engine goes on with the list that it had, without the new listener.
    const step = (dispatch.step = stepAt(dispatch, index, true));
    dispatch.queue = list;
    dispatch.position = list.indexOf(listener) + 1;
    noteStop(dispatch, step);
    if (!list[dispatch.position]) runOwedCaptures(dispatch, step, listener);
  }
  return result;
}

export function onEngineCall(listener: Listener, event: Event): unknown {
  const { realm, owner, isCapture } = listener;
  // happy-dom calls listeners that were removed during the step.
  if (isRemoved(listener)) return undefined;
  if (realm.installed && realm.clean) realm.clean(event);
  const dispatch = join(realm, event, listener);
  if (!dispatch) return callUnfollowed(listener, event);
  // Engines show some events under a second, prefixed type.
  if (dispatch.eventType !== listener.eventType) return call(listener, event);

  const { items, isCut } = dispatch;
  const index = indexOf(dispatch, owner);
  if (index < 0) {
    if (isCut && !items[0]) stopEngine(dispatch);
    // Under a host that is on the path, this is a closed tree that we never saw.
    const isHeard = !isCut || hostChain(realm, owner).some((host) => indexOf(dispatch, host) >= 0);
    return isHeard && call(listener, event);
  }

  const step = stepAt(dispatch, index, isCapture);
  const result = catchUp(dispatch, step, listener) && invoke(dispatch, listener);
  // To the engine this is still the step that was stopped, so it would go on to `on…` handlers.
  if (step > dispatch.lastStep && realm.installed) event.stopImmediatePropagation();
  const isUnanchored = isCapture && (dispatch.joined || dispatch.isReplanned);
  if (isUnanchored && step === dispatch.step && !dispatch.queue![dispatch.position])
    runOwedCaptures(dispatch, step, listener);
  return result;
}
