import { NONE, type Dom } from '../core/dom';
import { isPonyfill } from '../core/ponyfill-realm';
import type { Dispatch, Realm } from '../core/records';
import { find, last } from '../support/arrays';
import { attempt } from '../support/objects';
import { dispatchesUnderWay, endDispatch, findDispatch, join, lookDeeper } from '../views/dispatch';
import { itemOf } from '../views/follow';

function isInFlight({ events }: Dom, event: Event): boolean {
  try {
    return events.eventPhase(event) !== NONE;
  } catch {
    // The engine does not know it for an event.
    return false;
  }
}

/**
 * The engine's event, if we can tell which it is. A patch of `addEventListener` from before install may
 * hand our listeners a proxy or a copy.
 */
export function eventBehind(dom: Dom, given: Event, target: EventTarget): Event | undefined {
  if (findDispatch(given) || isInFlight(dom, given)) return given;
  const isIt = (event: Event | undefined): boolean =>
    !!attempt(() => event!.type === given.type && dom.events.currentTarget(event!) === target);
  return find([last(dispatchesUnderWay())?.event, dom.window.event], isIt);
}

/** Whether the engine has come to a closed tree that we could not see into before. */
function isNewToUs(dispatch: Dispatch, node: EventTarget): boolean {
  const { dom } = dispatch.realm;
  if (dom.emulation || dispatch.isLeftAlone) return false;
  return dispatch.path ? !itemOf(dispatch, node) : !!dom.hostOf(node) && dom.isClosed(node);
}

/** The dispatch in which the engine is calling a wrapper or a sentinel, begun if it is new to us. */
export function meetDispatch(
  realm: Realm,
  caller: { readonly target: EventTarget; readonly capture: boolean; calledIn: number },
  event: Event,
): Dispatch | undefined {
  const capturingAt = caller.capture ? caller.target : null;
  if (!isPonyfill(realm)) realm.dom.emulation?.clean?.(event);
  let dispatch = findDispatch(event);
  // An engine calls no listener twice, unless the event has been dispatched anew.
  if (dispatch?.isFired && dispatch.id === caller.calledIn) {
    endDispatch(dispatch);
    dispatch = undefined;
  }
  dispatch ||= join(realm, event, capturingAt);
  if (!dispatch) return undefined;
  caller.calledIn = dispatch.id;
  dispatch.capturingAt = capturingAt;
  // The turn that it was left over from has ended.
  if (dispatch.invocation?.stillHolds) dispatch.invocation = undefined;
  if (dispatch.isFired && caller.capture && isNewToUs(dispatch, caller.target))
    lookDeeper(dispatch);
  return dispatch;
}
