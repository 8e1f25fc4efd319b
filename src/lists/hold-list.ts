// The members through which an event shows its list. docs/algorithm.md has their rules.
import { isUIEvent } from '../support/arguments';
import { getterOf, prototypeOf } from '../support/objects';
import { createPatcher } from '../support/patches';
import { weakMap } from '../support/weak-map';
import { frozen } from './frozen';
import { giveList, isHeldHere, markAsOurs, type List } from './given-lists';

/** Gives an event's list as its current target may see it. */
export type ListView = (event: Event) => List;

const views = /* @__PURE__ */ weakMap<Event, ListView>();

const seenList = (event: Event): List => views.get(event)!(event);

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
export function holdList(event: Event, list: List, view: ListView): void {
  giveList(event, list);
  views.set(event, view);
  if (isHeldHere(event)) return;
  markAsOurs(getList);
  const patcher = createPatcher('instances');
  patcher.define(event, 'relatedTargets', { get: getList, enumerable: false });
  if (isUIEvent(event) && 'relatedTarget' in event) {
    patcher.define(event, 'relatedTarget', { get: getFirstEntry });
  }
}
