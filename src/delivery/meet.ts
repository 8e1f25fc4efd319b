import { NONE, type Host } from '../core/host';
import { find, last } from '../support/arrays';
import { attempt } from '../support/objects';
import { dispatchesUnderWay, endDispatch, findDispatch, join, lookDeeper } from '../views/dispatch';
import { itemOf } from '../views/follow';
import type { Dispatch } from '../views/types';
import type { Realm } from './types';

function isInFlight({ events }: Host, event: Event): boolean {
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
export function eventBehind(host: Host, given: Event, target: EventTarget): Event | undefined {
  if (findDispatch(given) || isInFlight(host, given)) return given;
  const isIt = (event: Event | undefined): boolean =>
    !!attempt(() => event!.type === given.type && host.events.currentTarget(event!) === target);
  return find([last(dispatchesUnderWay())?.event, host.window.event], isIt);
}

/** Whether the engine has come to a closed tree that we could not see into before. */
function isNewToUs(dispatch: Dispatch, node: EventTarget): boolean {
  const { host } = dispatch.realm;
  if (host.emulation || dispatch.isLeftAlone) return false;
  return dispatch.path ? !itemOf(dispatch, node) : !!host.hostOf(node) && host.isClosed(node);
}

/** The dispatch in which the engine is calling a wrapper or a sentinel, begun if it is new to us. */
export function meetDispatch(
  realm: Realm,
  caller: { readonly target: EventTarget; readonly capture: boolean; calledIn: number },
  event: Event,
): Dispatch | undefined {
  const capturingAt = caller.capture ? caller.target : null;
  if (realm.isInstalled) realm.delivery.clean?.(event);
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
