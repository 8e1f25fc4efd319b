// Reads an event as the engine has it, past our own getters.
import type { Targets } from '../core/event-path';
import type { Maybe } from '../core/tree';
import type { Members } from '../support/members';
import { has } from '../support/objects';

export type List = Targets<EventTarget>;

/** The object whose members must answer as the engine does. */
export let unveiled: object | undefined;

/* eslint-disable-next-line @typescript-eslint/no-explicit-any -- as the member is */
export function engineValue(object: Members, name: string): any {
  const outer = unveiled;
  unveiled = object;
  try {
    return name === 'composedPath' ? object[name]() : object[name];
  } finally {
    unveiled = outer;
  }
}

/** A `relatedTarget` that a library has put on an event that is no UI event is not the Standard's. */
export const engineRelatedTarget = (event: Event): EventTarget | null =>
  ('view' in event && engineValue(event, 'relatedTarget')) || null;

/**
 * A list travels on its event as a getter, which this returns, so that any copy of this library
 * finds it. A field of the same name is the page's.
 */
export const hasList = (event: Members): unknown =>
  has(event, 'relatedTargets') && event.__lookupGetter__('relatedTargets');

export const listOfOne = (target: Maybe<EventTarget>): List => (target ? [target] : []);

/** `touches`, `changedTouches` and `targetTouches`, end to end. */
export function touchesOf(event: Members): Touch[] {
  const all: Touch[] = [];
  if (event.changedTouches && 'view' in event) {
    all.push.apply(all, event.touches);
    all.push.apply(all, event.changedTouches);
    all.push.apply(all, event.targetTouches);
  }
  return all;
}

export const engineTouchTargets = (event: Event): List =>
  touchesOf(event).map((touch) => engineValue(touch, 'target'));
