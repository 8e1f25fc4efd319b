// https://dom.spec.whatwg.org/#eventtarget-activation-behavior
// happy-dom acts at each node as a click passes. Here one element acts, after the last listener.
import { isAtTarget } from '../../../core/event-path';
import type { Dispatch } from '../../../core/records';
import { activationOf } from '../../../html/activation';
import { hasAttribute } from '../../../html/markup';
import { trusted } from '../events/members';
import { controlsOf } from '../markup';
import type { Repaired } from '../windows';
import { perform, type Click } from './behaviours';
import { check, isCheckable } from './checkable';
import { countClicks, type Fire } from './click';

type EndActivation = (isCancelled: boolean) => void;

function fireChange(input: HTMLInputElement, { repaired, fire }: Click): void {
  const { Event } = repaired.originals;
  fire(repaired, input, trusted(new Event('input', { bubbles: true, composed: true })));
  fire(repaired, input, trusted(new Event('change', { bubbles: true })));
}

/** Runs the early steps of a click's activation behaviour. Returns the steps for after dispatch. */
export function beginActivation(
  repaired: Repaired,
  { event, type, bubbles, path }: Dispatch,
  fire: Fire,
): EndActivation | undefined {
  const { markup, originals } = repaired;
  if (type !== 'click' || !(event instanceof originals.MouseEvent)) return undefined;
  const nodes = (bubbles ? path! : path!.filter(isAtTarget)).map((item) => item.node);
  const click: Click = { repaired, event, since: countClicks(), fire };
  const input = nodes[0] && isCheckable(markup, nodes[0]) ? nodes[0] : undefined;
  // Such a click has been sent past happy-dom's `dispatchEvent`, by a library that ticks the box itself.
  if (input && originals.dropsClickAtDisabled && hasAttribute(markup, input, 'disabled')) {
    return undefined;
  }
  const checked = input && check(repaired, input);
  return (isCancelled) => {
    // A listener may have changed its type.
    if (checked && isCheckable(markup, input)) {
      if (isCancelled) checked.cancel();
      else if (checked.hasChanged && markup.isConnected(input)) fireChange(input, click);
    } else if (!isCancelled) {
      const action = activationOf(markup, controlsOf(markup), nodes);
      if (action) perform(action, click);
    }
  };
}
