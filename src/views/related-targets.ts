// What `event.relatedTargets` answers for an event that has been given a list.
import { NONE } from '../core/dom';
import type { Realm } from '../core/records';
import { retarget } from '../core/retarget';
import { givenList, isHeldHere, wasDispatchedWithoutUs, type List } from '../lists/given-lists';
import { holdList } from '../lists/hold-list';
import { viewDuring } from './answers';
import { dispatchOf } from './dispatch';

type Retarget = (a: EventTarget | null, b: EventTarget | null) => EventTarget | null;

/** The given list, as the current target may see it. */
export function seenList(event: Event, retargetAny: Retarget): List {
  // Where our getters are on the prototype, this read also joins a dispatch that began without us.
  const isInFlight = event.eventPhase !== NONE;
  const dispatch = dispatchOf(event);
  const view = dispatch && viewDuring(dispatch);
  if (view) return view.relatedTargets;
  const list = givenList(event)!;
  if (!isInFlight && !wasDispatchedWithoutUs(event)) return list;
  const node = isInFlight ? event.currentTarget : null;
  return list.map((entry) => retargetAny(entry, node));
}

/** Takes over the list that a copy of this library has given an event. */
export function adoptList({ dom }: Realm, event: Event): void {
  const list = givenList(event);
  if (list && !isHeldHere(event))
    holdList(event, list, (held) => seenList(held, (a, b) => retarget(dom, a, b)));
}
