import type { Win } from '../core/dom';
import { isUIEvent } from '../support/arguments';
import { toArray } from '../support/arrays';
import { isObject, read } from '../support/objects';
import { assignable, type Patcher } from '../support/patches';
import { frozen } from './frozen';
import { listOfOne, type List } from './given-lists';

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

/** Gives every event of a window its `relatedTargets`. */
export function patchLists(patcher: Patcher, window: Win): void {
  patcher.define(window.Event.prototype, 'relatedTargets', {
    get(this: Event): List {
      return defaultList(this);
    },
    set: assignable('relatedTargets'),
  });
}
