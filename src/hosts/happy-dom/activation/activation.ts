// https://dom.spec.whatwg.org/#eventtarget-activation-behavior
// happy-dom acts at each node as a click passes. Here one element acts, after the last listener.
import { isAtTarget } from '../../../core/event-path';
import type { Item } from '../../../views/dispatch';
import {
  clickControl,
  countClicks,
  followLink,
  submitOrReset,
  toggleDetails,
  type Behaviour,
  type Click,
  type Fire,
} from './behaviours';
import { check, isCheckable } from './checkable';
import { nameOf } from '../controls';
import { trusted } from '../events/members';
import type { Repaired } from '../windows';

const BEHAVIOURS: Record<string, Behaviour | undefined> = {
  a: followLink,
  area: followLink,
  button: submitOrReset,
  input: submitOrReset,
  label: clickControl,
  summary: toggleDetails,
};

function hasBehaviour(node: EventTarget): boolean {
  const { localName } = node as Element;
  return !!localName && BEHAVIOURS.hasOwnProperty(localName) && nameOf(node) === localName;
}

type EndActivation = (isCancelled: boolean) => void;

function beginCheck(input: HTMLInputElement, { repaired, fire }: Click): EndActivation {
  const { cancel, hasChanged } = check(input);
  const { Event } = repaired.originals;
  return (isCancelled) => {
    if (isCancelled) return cancel();
    if (!hasChanged || !input.isConnected) return;
    fire(repaired, input, trusted(new Event('input', { bubbles: true, composed: true })));
    fire(repaired, input, trusted(new Event('change', { bubbles: true })));
  };
}

/** Chooses the activation target, and runs its early steps. Returns the steps for after dispatch. */
export function beginActivation(
  repaired: Repaired,
  event: Event,
  path: Item[],
  fire: Fire,
): EndActivation | undefined {
  if (event.type !== 'click' || !(event instanceof repaired.originals.MouseEvent)) return undefined;
  const nodes = (event.bubbles ? path : path.filter(isAtTarget)).map((item) => item.node);
  const candidates = nodes.filter(hasBehaviour);
  const first = candidates[0];
  if (!first) return undefined;
  const click: Click = { repaired, event, nodes, since: countClicks(), fire };
  if (isCheckable(first)) {
    // Such a click has been sent past happy-dom's `dispatchEvent`, by a library that ticks the box itself.
    const isPassedBy = first.disabled && repaired.originals.dropsClickAtDisabled;
    return isPassedBy ? undefined : beginCheck(first, click);
  }
  // As in browsers, an element with nothing to do passes the click on: a plain button in a link.
  const act = (element: EventTarget): boolean =>
    BEHAVIOURS[nameOf(element)]!(element as never, click);
  return (isCancelled) => void (isCancelled || candidates.some(act));
}
