// The functions that the engine has in place of callbacks.
import type { Member, Members } from '../support/members';
import { attempt } from '../support/objects';

export interface Carrier<L> {
  carry: Member;
  listener?: L;
}

/** Optimisation: old engines take much longer over a function that they have not met before. */
let spare: Carrier<unknown> | undefined;

export function takeCarrier<L>(onCall: (listener: L, event: Event) => unknown): Carrier<L> {
  const carrier: Carrier<L> = (spare as Carrier<L>) || {
    carry: (event) => carrier.listener && onCall(carrier.listener, event),
  };
  spare = undefined;
  return carrier;
}

export function giveBack(carrier: Carrier<unknown>): void {
  (spare = carrier).listener = undefined;
}

/**
 * Makes a function of ours belong to the callback's frame, by binding that frame's `call`. An engine
 * reports a listener's errors to its frame, and stops calling it once that frame is gone.
 */
export const inRealmOf = (callback: Members, ours: Member): Member =>
  (!((callback as unknown) instanceof Object) &&
    attempt(() => (callback.valueOf.call as Member).bind(ours, null))) ||
  ours;
