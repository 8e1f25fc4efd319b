// Carries out what a click activates, but for checkboxes and radio buttons.
import type { Action } from '../../../html/activation';
import { hasAttribute } from '../../../html/markup';
import { focusControl } from '../focus/steps';
import type { Repaired } from '../windows';
import { fireClick, wasClickedSince, type Fire } from './click';

/** A click that has been dispatched. */
export interface Click {
  repaired: Repaired;
  event: MouseEvent;
  /** What `countClicks` gave before any listener ran. */
  since: number;
  fire: Fire;
}

/** https://html.spec.whatwg.org/#the-label-element */
function clickControl(control: HTMLElement, { repaired, fire, event, since }: Click): void {
  focusControl(repaired, control);
  // happy-dom has no ElementInternals, and a polyfill of them clicks the element from a listener.
  if (!wasClickedSince(control, since)) fireClick(repaired, fire, control, event);
}

/** Each public member that this calls is one that happy-dom alone calls for such a click. */
export function perform({ type, target, source }: Action, click: Click): void {
  const { markup, originals } = click.repaired;
  const name = markup.nameOf(target);
  if (type === 'click') {
    clickControl(target, click);
  } else if (type === 'reset') {
    (target as HTMLFormElement).reset();
  } else if (type === 'submit') {
    if (markup.isConnected(source!)) (target as HTMLFormElement).requestSubmit(source);
  } else if (name === 'summary') {
    const details = markup.parentOf(target) as HTMLDetailsElement;
    details.open = !hasAttribute(markup, details, 'open');
  } else {
    (name === 'a' ? originals.followLink : originals.followArea)?.(target, click.event);
  }
}
