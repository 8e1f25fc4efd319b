// https://html.spec.whatwg.org/#fire-a-synthetic-pointer-event
import { isDisabled, isFormAssociated } from '../../../html/controls';
import { includes, remove } from '../../../support/arrays';
import { read, write } from '../../../support/objects';
import { weakMap } from '../../../support/weak-map';
import type { Repaired } from '../windows';

export type Fire = (repaired: Repaired, target: EventTarget, event: Event) => boolean;

/** https://html.spec.whatwg.org/#click-in-progress-flag */
const beingClicked: EventTarget[] = [];

/** Each form-associated custom element has the count at its latest synthetic click. */
const clickedAt = /* @__PURE__ */ weakMap<EventTarget, number>();
let count = 0;
export const countClicks = (): number => count;

export const wasClickedSince = (control: Element, since: number): boolean =>
  (clickedAt.get(control) || 0) > since;

const INHERITED = ['altKey', 'ctrlKey', 'metaKey', 'shiftKey', 'clientX', 'clientY'];

/** https://html.spec.whatwg.org/#dom-click */
export function fireClick(repaired: Repaired, fire: Fire, target: Element, cause?: Event): void {
  const { markup, originals } = repaired;
  if (isDisabled(markup, target) || includes(beingClicked, target)) return;
  const init = { bubbles: true, cancelable: true, composed: true };
  if (cause) INHERITED.forEach((name) => write(init, name, read(cause, name)));
  count++;
  if (isFormAssociated(markup, target)) clickedAt.set(target, count);
  beingClicked.push(target);
  try {
    fire(repaired, target, new originals.PointerEvent('click', init));
  } finally {
    remove(beingClicked, target);
  }
}
