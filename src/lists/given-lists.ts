// The lists that `setRelatedTargets` has given to events. A list travels on its event as a hidden
// getter, so that a copy of any version of this library finds it.
import { NO_TARGETS, type Targets } from '../core/scopes';
import { attempt, getterOf, has } from '../support/objects';
import { weakMap } from '../support/weak-map';

export type List = Targets<EventTarget>;

export const listOfOne = (target: EventTarget | null): List => (target ? [target] : NO_TARGETS);

interface Given {
  list: List;
  /** The values of `event.target` that go with the list. Another tells of a dispatch without us. */
  targets: List;
}

const lists = /* @__PURE__ */ weakMap<Event, Given>();

let ourGetter: unknown;

export function markAsOurs(getter: (this: Event) => List): void {
  ourGetter = getter;
}

/** Whether it is this copy of the library that has the event's list. */
export const isHeldHere = (event: Event): boolean =>
  !!ourGetter && getterOf(event, 'relatedTargets') === ourGetter;

/** A field of this name is the page's, and so is a getter that differs from ours. */
export function hasList(event: Event): boolean {
  if (!has(event, 'relatedTargets')) return false;
  const { get, enumerable } = Object.getOwnPropertyDescriptor(event, 'relatedTargets')!;
  if (!get || enumerable) return false;
  if (isHeldHere(event)) return true;
  const list = attempt(() => event.relatedTargets);
  return Array.isArray(list) && Object.isFrozen(list);
}

/** The event's list before retargeting, if it has been given one. */
export function givenList(event: Event): List | undefined {
  if (!hasList(event)) return undefined;
  return isHeldHere(event) ? lists.get(event)!.list : event.relatedTargets;
}

export function giveList(event: Event, list: List): void {
  lists.set(event, { list, targets: [event.target] });
}

/** After a dispatch, what it has left of the list takes its place. */
export function keepList(
  event: Event,
  list: List,
  engineTarget: EventTarget | null,
  target: EventTarget | null,
): void {
  if (lists.get(event)) lists.set(event, { list, targets: [engineTarget, target] });
}

export const wasDispatchedWithoutUs = (event: Event): boolean =>
  lists.get(event)?.targets.indexOf(event.target) === -1;
