import { includes, toArray } from '../support/arrays';

/** https://dom.spec.whatwg.org/#find-a-slot, for named and manual assignment alike. */
export const findSlot = (root: ShadowRoot, node: EventTarget): EventTarget | null =>
  toArray(root.querySelectorAll('slot')).filter(
    // An SVG element can be called slot too.
    (slot) => slot.assignedNodes && includes(slot.assignedNodes(), node),
  )[0] || null;
