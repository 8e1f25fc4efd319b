// https://dom.spec.whatwg.org/#dom-eventtarget-dispatchevent, riding on the engine's own dispatch.
import { retarget } from '../core/retarget';
import { isDriven } from '../hosts/happy-dom';
import { DISPATCH } from '../hosts/host';
import { inFlightError } from '../support/arguments';
import { undoAll, type Members } from '../support/members';
import { engineTarget, placeAnchors, placeAnchorsAnew } from './anchors';
import { composedFlags, suppliedComposed } from './composed';
import { engineRelatedTarget, engineValue, engineTouchTargets } from './engine-values';
import { lendMembers } from './event-members';
import { Defect, type Realm } from './realm';
import { takeList } from './related-targets';
import { begin, dispatchOf, finish, rests, stack, type Dispatch } from './state';
import { catchUp, dispatchAside, noteStop, stopUnseen } from './steps';

function deliver(dispatch: Dispatch): unknown {
  const { realm, event, eventType, items } = dispatch;
  const target: Members | undefined = engineTarget(dispatch);
  const related = rests.get(event) && engineRelatedTarget(event);
  noteStop(dispatch, -1);

  // The engine would drop the event, or end its path, for a related target that is no longer the
  // event's. Any dispatch leaves that outside all shadow trees, where it does no harm.
  if (related && target && retarget(realm, related, null) !== related) dispatchAside(realm, event);
  const early = placeAnchors(dispatch);
  const runFirstSteps = (): unknown => catchUp(dispatch, target ? early : 2 * items.length - 1);
  if (isDriven(realm)) {
    realm.drive!(event, runFirstSteps);
  } else if (!target || (early >= 0 && (eventType !== 'click' || target.onclick))) {
    // These steps run in a dispatch of their own, which also refuses a bad event. Only the real
    // one ticks a checkbox, which matters more than exact order.
    dispatchAside(realm, event, runFirstSteps);
    // They may have moved the target, and the engine has yet to fix its path.
    if (target && items[1]) placeAnchorsAnew(dispatch, items);
  }
  // Even a stopped event goes to the engine, for its default action.
  if (target && dispatch.lastStep < Infinity) stopUnseen(dispatch);
  return target ? realm.callEngine(target as Node, DISPATCH, event) : !event.defaultPrevented;
}

/** Whether the engine's members could mislead a listener that is not ours. */
const isShownWrongly = ({ realm, original, items }: Dispatch): unknown =>
  realm.defects & Defect.General ||
  original.related[0] ||
  original.seenTarget === realm.win ||
  items.some((item) => item.scope.closedScope);

export function dispatchEvent(realm: Realm, target: EventTarget, event: Event): boolean {
  const outer = dispatchOf(event);
  const rest = rests.get(event);
  if (outer && outer.running && isDriven(realm)) throw inFlightError();
  // For an event in flight, this throws the engine's own error.
  if (engineValue(event, 'eventPhase')) dispatchAside(realm, event);
  const related = takeList(event);
  if (rest && rest.stuck) {
    const { defaultPrevented } = event;
    // Some engines keep an event stopped until it is initialised again, which needs it targetless.
    dispatchAside(realm, event);
    event.initEvent(event.type, event.bubbles, event.cancelable);
    if (defaultPrevented) event.preventDefault();
  }
  if (realm.settle) realm.settle();
  if (realm.defects & Defect.Composed) composedFlags.set(event, suppliedComposed(event));

  const dispatch = begin(realm, event, {
    seenTarget: target,
    related,
    // A touch that another event has retargeted starts afresh in this one.
    touched: rest && 'stuck' in rest ? rest.touched : engineTouchTargets(event),
  });
  dispatch.hasMembers = realm.installed && isShownWrongly(dispatch);
  if (dispatch.hasMembers) dispatch.undos = lendMembers(event, true);
  stack.push(dispatch);
  let result;
  try {
    result = deliver(dispatch);
  } finally {
    stack.pop();
    undoAll(dispatch.undos);
  }
  if (finish(dispatch) && realm.installed) lendMembers(event);
  return result as boolean;
}
