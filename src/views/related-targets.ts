// The getter of `event.relatedTargets`. docs/algorithm.md has its rules.
import { NONE } from '../core/host';
import { retarget } from '../core/retarget';
import { isUIEvent } from '../support/arguments';
import { haveSameItems, toArray } from '../support/arrays';
import { getterOf, isObject, prototypeOf, read } from '../support/objects';
import { createPatcher } from '../support/patches';
import { weakMap } from '../support/weak-map';
import { viewDuring } from './answers';
import { dispatchOf } from './dispatch';
import { listOfOne } from './follow';
import {
  giveList,
  givenList,
  isHeldHere,
  markAsOurs,
  wasDispatchedWithoutUs,
  type List,
} from './given-lists';
import type { ViewRealm } from './types';

export type Retarget = (a: EventTarget | null, b: EventTarget | null) => EventTarget | null;

const lastLists = /* @__PURE__ */ weakMap<Event, { source: List; copy: List }>();
const retargeters = /* @__PURE__ */ weakMap<Event, Retarget>();

/** Gives the same frozen array for as long as the entries stay. */
function frozen(event: Event, list: List): List {
  const last = lastLists.get(event);
  // Optimisation: a page may read the list once for each of its entries.
  if (last?.source === list) return last.copy;
  const copy = last && haveSameItems(last.copy, list) ? last.copy : Object.freeze(list.slice());
  lastLists.set(event, { source: list, copy });
  return copy;
}

function distinctTouchTargets({ touches, changedTouches }: TouchEvent): List {
  const all = toArray(touches).concat(toArray(changedTouches));
  const identifiers = all.map((touch) => touch.identifier);
  return all
    .filter((touch, index) => touch.target && identifiers.indexOf(touch.identifier) === index)
    .map((touch) => touch.target);
}

/** Rule 2: the list of an event that was given none. */
export function defaultList(event: Event): List {
  // The engine refuses this read for what is no event.
  void event.eventPhase;
  if (!isUIEvent(event)) return frozen(event, []);
  if (isObject(read(event, 'touches')) && isObject(read(event, 'changedTouches'))) {
    return frozen(event, distinctTouchTargets(event as TouchEvent));
  }
  return frozen(event, listOfOne((event as MouseEvent).relatedTarget));
}

/** The given list, as the current target may see it. */
function seenList(event: Event): List {
  // Where our getters are on the prototype, this read also joins a dispatch that began without us.
  const isInFlight = event.eventPhase !== NONE;
  const dispatch = dispatchOf(event);
  const view = dispatch && viewDuring(dispatch);
  if (view) return view.relatedTargets;
  const list = givenList(event)!;
  if (!isInFlight && !wasDispatchedWithoutUs(event)) return list;
  const retargetAny = retargeters.get(event)!;
  const node = isInFlight ? event.currentTarget : null;
  return list.map((entry) => retargetAny(entry, node));
}

function getList(this: Event): List {
  return frozen(this, seenList(this));
}

function getFirstEntry(this: Event): EventTarget | null {
  if (isHeldHere(this)) return seenList(this)[0] || null;
  // Another copy has taken the list over, and takes what is beneath its own getter for the engine's.
  return (
    getterOf<Event, EventTarget | null>(prototypeOf(this)!, 'relatedTarget')?.call(this) || null
  );
}

/** Gives an event a list, and the members that show it, in place of any other copy's. */
export function holdList(event: Event, list: List, retargetAny: Retarget): void {
  giveList(event, list);
  retargeters.set(event, retargetAny);
  if (isHeldHere(event)) return;
  markAsOurs(getList);
  const patcher = createPatcher('instances');
  patcher.define(event, 'relatedTargets', { get: getList, enumerable: false });
  if (isUIEvent(event) && 'relatedTarget' in event) {
    patcher.define(event, 'relatedTarget', { get: getFirstEntry });
  }
}

/** Takes over the list that a copy of this library has given an event. */
export function adoptList({ host }: ViewRealm, event: Event): void {
  const list = givenList(event);
  if (list && !isHeldHere(event)) holdList(event, list, (a, b) => retarget(host, a, b));
}
