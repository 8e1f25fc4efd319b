// The list extension. docs/algorithm.md has its rules.
import { NONE } from '../core/dom';
import { check, inFlightError, isEvent, isUIEvent } from '../support/arguments';
import { copyTargets } from '../support/copy-targets';
import { read } from '../support/objects';
import { weakMap } from '../support/weak-map';
import { hasList } from './given-lists';
import { holdList, type ListView } from './hold-list';

/** The events that were made with a `relatedTarget`. Once they have a list, that hides it. */
const bound = /* @__PURE__ */ weakMap<Event, boolean>();

export function setList(
  event: Event,
  targets: ArrayLike<EventTarget | null>,
  view: ListView,
): void {
  check(isEvent(event) && Object.isExtensible(event), 'event', 'an extensible Event');
  const list = copyTargets(targets, 'targets');
  if (event.eventPhase !== NONE) throw inFlightError();
  const hasOwn = hasList(event) ? bound.get(event) === true : isUIEvent(event);
  const own = hasOwn ? read(event, 'relatedTarget') : null;
  check(!own || own === list[0], 'targets[0]', "the event's relatedTarget");
  if (own) bound.set(event, true);
  holdList(event, list, view);
}
