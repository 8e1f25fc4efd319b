// The activation behaviour of each element, but for checkboxes and radio buttons.
import { includes, remove } from '../../../support/arrays';
import { read, write } from '../../../support/objects';
import { weakMap } from '../../../support/weak-map';
import {
  firstChildNamed,
  formOwner,
  isDisabled,
  isFormAssociated,
  isInteractive,
  labeledControl,
  nameOf,
  ownTree,
} from '../controls';
import { focusableAreaOf } from '../focus/areas';
import type { Repaired } from '../windows';

export type Fire = (repaired: Repaired, target: EventTarget, event: Event) => boolean;

/** A click that has been dispatched. */
export interface Click {
  repaired: Repaired;
  event: MouseEvent;
  /** Its path, as it was before any listener ran. */
  nodes: EventTarget[];
  /** What `countClicks` gave before any listener ran. */
  since: number;
  fire: Fire;
}

/** Returns whether the element took the click. */
export type Behaviour = (element: never, click: Click) => boolean;

/** The nodes that the click passed on its way to the element. */
const nodesInside = (element: Element, { nodes }: Click): EventTarget[] =>
  nodes.slice(0, nodes.indexOf(element));

/** https://html.spec.whatwg.org/#click-in-progress-flag */
const beingClicked: EventTarget[] = [];

/** Each form-associated custom element has the count at its latest synthetic click. */
const clickedAt = /* @__PURE__ */ weakMap<EventTarget, number>();
let count = 0;
export const countClicks = (): number => count;

const INHERITED = ['altKey', 'ctrlKey', 'metaKey', 'shiftKey', 'clientX', 'clientY'];

/** https://html.spec.whatwg.org/#dom-click */
export function fireClick(repaired: Repaired, fire: Fire, target: Element, cause?: Event): void {
  if (isDisabled(target) || includes(beingClicked, target)) return;
  const init = { bubbles: true, cancelable: true, composed: true };
  if (cause) INHERITED.forEach((name) => write(init, name, read(cause, name)));
  count++;
  if (isFormAssociated(target)) clickedAt.set(target, count);
  beingClicked.push(target);
  try {
    fire(repaired, target, new repaired.originals.PointerEvent('click', init));
  } finally {
    remove(beingClicked, target);
  }
}

/** https://html.spec.whatwg.org/#links-created-by-a-and-area-elements */
export function followLink(link: HTMLAnchorElement, { repaired, event }: Click): boolean {
  if (!link.hasAttribute('href')) return false;
  const { followLink, followArea } = repaired.originals;
  (nameOf(link) === 'a' ? followLink : followArea)?.(link, event);
  return true;
}

/** https://html.spec.whatwg.org/#the-label-element */
export function clickControl(label: HTMLLabelElement, click: Click): boolean {
  const control = labeledControl(ownTree, label);
  if (!control || includes(click.nodes, control)) return false;
  if (nodesInside(label, click).some(isInteractive)) return false;
  const { repaired, fire, event, since } = click;
  const { host } = repaired.realm;
  // Not the control's own method, which a component may have overridden.
  if (focusableAreaOf(host, control)) host.window.HTMLElement.prototype.focus.call(control);
  // happy-dom has no ElementInternals, and a polyfill of them clicks the element from a listener.
  const isClicked = (clickedAt.get(control) || 0) > since;
  if (!isClicked) fireClick(repaired, fire, control, event);
  return true;
}

/** https://html.spec.whatwg.org/#the-button-element, and inputs that are buttons. */
export function submitOrReset(button: HTMLButtonElement | HTMLInputElement): boolean {
  const { type } = button;
  const form =
    /^(submit|image|reset)$/.test(type) && !isDisabled(button) && formOwner(ownTree, button);
  if (!form) return false;
  if (type === 'reset') form.reset();
  else if (button.isConnected) form.requestSubmit(button);
  return true;
}

/** https://html.spec.whatwg.org/#the-summary-element */
export function toggleDetails(summary: HTMLElement, click: Click): boolean {
  const details = summary.parentElement as HTMLDetailsElement | null;
  if (!details || nameOf(details) !== 'details') return false;
  if (firstChildNamed(details, 'summary') !== summary) return false;
  if (nodesInside(summary, click).some(isInteractive)) return false;
  details.open = !details.open;
  return true;
}
