// What a wrapper does when the engine calls it.
import { hostChain } from '../core/retarget';
import { stopEngine } from './anchors';
import { join } from './join';
import type { Listener } from './listener-lists';
import { Defect } from './realm';
import { indexOf, isCapturing, type Dispatch } from './state';
import { call, catchUp, invoke, isOwed } from './steps';

/** No anchor can be added to the step that the engine is in, so its last listener stands for one. */
function runOwedCaptures(dispatch: Dispatch, step: number): void {
  const isLast = step === dispatch.step && !dispatch.queue![dispatch.position];
  if (!isLast || dispatch.realm.defects & Defect.FixedProperties) return;
  while (isCapturing(dispatch, step + 1) && isOwed(dispatch, step + 1)) catchUp(dispatch, ++step);
}

export function onEngineCall(listener: Listener, event: Event): unknown {
  const { realm, owner, isCapture } = listener;
  // happy-dom calls listeners that were removed during the step.
  if (listener.removed) return undefined;
  if (realm.installed && realm.clean) realm.clean(event);
  const dispatch = join(realm, event, listener);
  // Engines show some events under a second, prefixed type.
  if (!dispatch || dispatch.eventType !== listener.eventType) return call(listener, event);

  const { items, isCut } = dispatch;
  const index = indexOf(dispatch, owner);
  if (index < 0) {
    if (isCut && !items[0]) stopEngine(dispatch);
    // Under a host that is on the path, this is a closed tree that we never saw.
    const isHeard = !isCut || hostChain(realm, owner).some((host) => indexOf(dispatch, host) >= 0);
    return isHeard && call(listener, event);
  }

  const step = isCapture ? items.length - 1 - index : items.length + index;
  const result = catchUp(dispatch, step, listener) && invoke(dispatch, listener);
  // To the engine this is still the step that was stopped, so it would go on to `on…` handlers.
  if (step > dispatch.lastStep && realm.installed) event.stopImmediatePropagation();
  if ((dispatch.joined || dispatch.isReplanned) && isCapture && !listener.options.passive)
    runOwedCaptures(dispatch, step);
  return result;
}
