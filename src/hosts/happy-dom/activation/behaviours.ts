// The activation behaviour of each element, but for checkboxes and radio buttons.
import { includes, remove } from '../../../support/arrays';
import { read, write } from '../../../support/objects';
import {
  firstChildNamed,
  formOwner,
  isDisabled,
  isInteractive,
  labeledControl,
  nameOf,
} from '../controls';
import type { Repaired } from '../windows';

export type Fire = (repaired: Repaired, target: EventTarget, event: Event) => boolean;

/** A click that has been dispatched. */
export interface Click {
  repaired: Repaired;
  event: MouseEvent;
  /** Its path, as it was before any listener ran. */
  nodes: EventTarget[];
  fire: Fire;
}

/** Returns whether the element took the click. */
export type Behaviour = (element: never, click: Click) => boolean;

/** The nodes that the click passed on its way to the element. */
const nodesInside = (element: Element, { nodes }: Click): EventTarget[] =>
  nodes.slice(0, nodes.indexOf(element));

/** https://html.spec.whatwg.org/#click-in-progress-flag */
const beingClicked: EventTarget[] = [];

const INHERITED = ['altKey', 'ctrlKey', 'metaKey', 'shiftKey', 'clientX', 'clientY'];

/** https://html.spec.whatwg.org/#dom-click */
export function fireClick(repaired: Repaired, fire: Fire, target: Element, cause?: Event): void {
  if (isDisabled(target) || includes(beingClicked, target)) return;
  const init = { bubbles: true, cancelable: true, composed: true };
  if (cause) INHERITED.forEach((name) => write(init, name, read(cause, name)));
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
  const control = labeledControl(label);
  if (!control || includes(click.nodes, control)) return false;
  if (nodesInside(label, click).some(isInteractive)) return false;
  const takesFocus = isInteractive(control) && !isDisabled(control);
  if (takesFocus) control.focus();
  fireClick(click.repaired, click.fire, control, click.event);
  return true;
}

/** https://html.spec.whatwg.org/#the-button-element, and inputs that are buttons. */
export function submitOrReset(button: HTMLButtonElement | HTMLInputElement): boolean {
  const { type } = button;
  const form = /^(submit|image|reset)$/.test(type) && !isDisabled(button) && formOwner(button);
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
