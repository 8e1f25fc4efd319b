// happy-dom's events hold their targets in fields, into which we write what each tree may see.
// All else that is in them is the page's, which may have put any object there.
import type { Dispatch } from '../../../core/records';
import type { View } from '../../../core/scopes';
import { haveSameItems, toArray } from '../../../support/arrays';
import { prototypeOf, read } from '../../../support/objects';
import { fieldsOf, type Keys } from '../internals';

export type Show = (view: View<EventTarget>) => void;

const TOUCH_LISTS = ['touches', 'changedTouches', 'targetTouches'];

/** A page may have put a getter or a fixed value in its place, as user-event does. */
const isField = (event: Event, name: string): boolean =>
  !!Object.getOwnPropertyDescriptor(event, name)?.writable;

/** It writes only a change, and so leaves what a listener has put there for as long as it can. */
function fieldWriter(event: Event, name: string): (value: unknown) => void {
  let shown = read(event, name);
  return (value) => {
    // Unlike an assignment, this does not throw if a listener has laid a spy on the field.
    if (value !== shown) Reflect.set(event, name, value);
    shown = value;
  };
}

function copyTouch(touch: Touch, target: EventTarget | null): Touch {
  const members: PropertyDescriptorMap = {};
  for (const key of Reflect.ownKeys(touch))
    members[key] = Object.getOwnPropertyDescriptor(touch, key)!;
  members.target = { value: target, writable: true, enumerable: true, configurable: true };
  return Object.create(prototypeOf(touch), members);
}

function copyList(list: TouchList, touches: Touch[]): Touch[] {
  const value = (index: number): Touch | null => touches[index] || null;
  return 'item' in list ? Object.defineProperty(touches, 'item', { value }) : touches;
}

function touchWriter({ realm: { dom }, event }: Dispatch): Show | undefined {
  const touches = dom.events.touches(event);
  if (!touches.length) return undefined;
  const indexes = new Map<Touch, number>();
  touches.forEach((touch, index) => indexes.set(touch, index));
  const copies = touches.map(() => new Map<EventTarget | null, Touch>());
  function seenIn(view: View<EventTarget>, touch: Touch): Touch {
    const index = indexes.get(touch);
    const target = view.touchTargets[index!] || null;
    if (index === undefined || target === touch.target) return touch;
    if (!copies[index]!.has(target)) copies[index]!.set(target, copyTouch(touch, target));
    return copies[index]!.get(target)!;
  }
  const names = TOUCH_LISTS.filter((name) => isField(event, name) && read(event, name));
  const writers = names.map((name): Show => {
    const list = read(event, name) as TouchList;
    const given = toArray(list);
    const write = fieldWriter(event, name);
    return (view) => {
      const seen = given.map((touch) => seenIn(view, touch));
      write(haveSameItems(seen, given) ? list : copyList(list, seen));
    };
  });
  return (view) => writers.forEach((show) => show(view));
}

export function viewWriter(keys: Keys, dispatch: Dispatch): Show {
  const { event, relatedTarget } = dispatch;
  const hasRelatedTarget = !!relatedTarget && isField(event, 'relatedTarget');
  const showRelatedTarget = hasRelatedTarget ? fieldWriter(event, 'relatedTarget') : undefined;
  const showTouches = touchWriter(dispatch);
  return (view) => {
    fieldsOf(event)[keys.target] = view.target;
    showRelatedTarget?.(view.relatedTargets[0] || null);
    showTouches?.(view);
  };
}
