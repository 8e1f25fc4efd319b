// The list extension. docs/algorithm.md has its rules.
import { check, checkTargetOrNull, inFlightError, isEvent } from '../support/arguments';
import { createPatch, type Members } from '../support/members';
import { isObject, weakMap } from '../support/objects';
import { viewOf } from './answers';
import { engineRelatedTarget, hasList, listOfOne, touchesOf, type List } from './engine-values';
import { lendMembers, patchRelatedTarget } from './event-members';
import { keep, rests, type Rest } from './state';

const lastLists = /* @__PURE__ */ weakMap<Event, List>();

/** The getter of `relatedTargets`. It gives the same array for as long as the entries stay. */
export function getRelatedTargets(this: Event & Members): List {
  // The engine refuses this read for what is no event, and we join a dispatch on it.
  void this.eventPhase;
  const view = viewOf(this);
  const touches = touchesOf(this);
  const identifiers = touches.map((touch) => touch.identifier);
  const list =
    touches[0] && !hasList(this)
      ? touches
          .map((touch, index) => (view ? view.touched[index]! : touch.target))
          .filter((touched, index) => touched && identifiers.indexOf(identifiers[index]!) === index)
      : view
        ? view.related.slice()
        : listOfOne('view' in this && this.relatedTarget);
  const last = lastLists.get(this);
  if (last && last.length === list.length && last.every((entry, index) => entry === list[index]))
    return last;
  lastLists.set(this, Object.freeze(list));
  return list;
}

/** A checked copy of a caller's list. */
export function copyTargets(targets: ArrayLike<EventTarget | null>, argument: string): List {
  // A window, a text node and a select have a length too.
  const length =
    typeof targets === 'object' &&
    isObject(targets) &&
    !('dispatchEvent' in targets) &&
    targets.length;
  check(length === (length as number) >>> 0, argument, 'an array-like');
  if ((length as number) > 10000) throw RangeError(argument + ' has over 10000 entries');
  const list: List = [].slice.call(targets);
  for (let index = 0; index < list.length; index++)
    checkTargetOrNull(list[index], argument + '[' + index + ']');
  return list;
}

/** Makes the event's own members answer with this list, in place of any other copy's. */
function holdList(event: Event & Members, related: List): void {
  const rest = rests.get(event) || ({ touched: [] } as unknown as Rest);
  rest.seenTarget = event.target;
  rest.related = related;
  keep(event, rest);
  if (hasList(event) === getRelatedTargets) return;
  const patch = createPatch([], true);
  patch(event, 'relatedTargets', 'get', () => getRelatedTargets);
  // happy-dom's is a field, which no patch of a prototype reaches.
  if ('view' in event) patchRelatedTarget(patch, event);
}

/** The list that was set on an event that is yet to be dispatched, or else its related target. */
export function takeList(event: Event): List {
  const view = viewOf(event);
  const list = hasList(event)
    ? event.relatedTargets
    : view
      ? view.related
      : listOfOne(engineRelatedTarget(event));
  if (hasList(event)) {
    holdList(event, list);
    // No sooner: in a dispatch that we never meet, they would hide ShadyDOM's from its listeners.
    lendMembers(event);
  }
  return list;
}

/**
 * Gives an event a list of related targets, and returns the event.
 *
 * @throws TypeError if an argument or an entry is wrong, or if the event was made with a
 * `relatedTarget` and the list does not start with it.
 * @throws InvalidStateError if the event is being dispatched.
 * @throws RangeError if the list has more than 10,000 entries.
 */
export function setRelatedTargets<E extends Event>(
  event: E,
  targets: ArrayLike<EventTarget | null>,
): E {
  check(isEvent(event) && Object.isExtensible(event), 'event', 'an extensible Event');
  const list = copyTargets(targets, 'targets');
  if (event.eventPhase) throw inFlightError();
  const own = engineRelatedTarget(event) && (event as Members).relatedTarget;
  check(!own || own === list[0], 'targets[0]', "the event's relatedTarget");
  holdList(event, list);
  return event;
}
