import { endDispatch, findDispatch, join } from '../views/dispatch';
import { progressOf, type Progress } from './progress';
import type { Realm } from './types';

/** A function of ours that the engine calls. */
export interface Caller {
  readonly realm: Realm;
  calledIn: number;
}

/** The progress of the dispatch that the engine is calling us in. It is joined if it is new to us. */
export function meetDispatch(caller: Caller, event: Event): Progress | undefined {
  const { realm } = caller;
  if (realm.isInstalled) realm.listeners.clean?.(event);
  let dispatch = findDispatch(event);
  // An engine calls no listener twice, unless the event has been dispatched anew.
  if (dispatch?.isFired && progressOf(dispatch).number === caller.calledIn) {
    endDispatch(dispatch);
    dispatch = undefined;
  }
  dispatch ||= join(realm, event);
  const progress = dispatch && progressOf(dispatch);
  if (progress) caller.calledIn = progress.number;
  return progress;
}
