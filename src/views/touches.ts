// Each tree gets `Touch` objects of its own, so that one which a page keeps never changes its target.
import { PRIVATE_TYPE, type Win } from '../core/dom';
import type { Realm } from '../core/records';
import { NO_TARGETS, type Targets } from '../core/scopes';
import { find, haveSameItems, toArray } from '../support/arrays';
import { attempt, read, write } from '../support/objects';
import type { Patcher } from '../support/patches';
import { weakMap } from '../support/weak-map';

interface Pin {
  target: EventTarget | null;
}

/** Targets that an engine cannot hold, such as null, or that it would overwrite. */
const pins = /* @__PURE__ */ weakMap<Touch, Pin>();
const copies = /* @__PURE__ */ weakMap<Touch, Touch[]>();
const lastLists = /* @__PURE__ */ weakMap<TouchList, TouchList>();

export function patchTouchTarget(patcher: Patcher, prototype: Touch): void {
  patcher.getter<Touch, EventTarget | null>(
    prototype,
    'target',
    (original) =>
      function () {
        const pin = pins.get(this);
        return pin ? pin.target : original.call(this);
      },
  );
}

/** The targets of an event's touches. Firefox retargets the page's own objects, so they are pinned. */
export function pinTouchTargets(realm: Realm, event: Event): Targets<EventTarget> {
  const touches = realm.dom.events.touches(event);
  if (!touches.length) return NO_TARGETS;
  return touches.map((touch) => {
    const { target } = touch;
    pins.set(touch, { target });
    return target;
  });
}

function createCopy(window: Win, touch: Touch, target: EventTarget | null): Touch {
  const init = {};
  for (const key in touch) write(init, key, read(touch, key));
  write(init, 'target', target || window.document);
  // Old engines cannot construct a touch, and get an object with the same members.
  const copy = attempt(() => new window.Touch(init as TouchInit)) || (init as Touch);
  pins.set(copy, { target });
  if (copy.target !== target) attempt(() => write(copy, 'target', target));
  return copy;
}

function withTarget(window: Win, touch: Touch, target: EventTarget | null): Touch {
  if (touch.target === target) return touch;
  const known = copies.get(touch) || [];
  const copy = find(known, (other) => other.target === target) || createCopy(window, touch, target);
  if (known.indexOf(copy) < 0) copies.set(touch, known.concat(copy));
  return copy;
}

/** Only an event can make a `TouchList`. */
function createList(window: Win, touches: Touch[]): TouchList {
  const list = attempt(() => new window.TouchEvent(PRIVATE_TYPE, { touches }).touches);
  if (list) return list;
  Object.defineProperty(touches, 'item', { value: (index: number) => touches[index] || null });
  return touches as unknown as TouchList;
}

/** The list itself if its touches have the right targets, or else one of copies that do. */
export function retargetTouches(
  window: Win,
  list: TouchList,
  targetOf: (touch: Touch, index: number) => EventTarget | null,
): TouchList {
  const given = toArray(list);
  const touches = given.map((touch, index) => withTarget(window, touch, targetOf(touch, index)));
  if (haveSameItems(touches, given)) return list;
  const lastList = lastLists.get(list);
  if (lastList && haveSameItems(touches, toArray(lastList))) return lastList;
  const created = createList(window, touches);
  lastLists.set(list, created);
  return created;
}
