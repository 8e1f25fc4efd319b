// Keeps the engine from a wrong default action, and has the right one done.
//
// A click is cancelled after its last listener. That cannot be done for one that a handler stops at once or
// is not cancelable, nor for Enter, which must still fire `change`. There, the events of the wrong action
// are cancelled unheard, and the right one waits for the dispatch to return, or for the next task.
import { NONE, type Host } from '../../../core/host';
import { createPatcher } from '../../../support/patches';
import { weakMap } from '../../../support/weak-map';
import type { Installing } from '../../adapter';
import { listenAtWindow } from '../../native/listen';
import { afterListeners } from '../after-listeners';
import { hearFormEvent } from './forms';
import { perform } from './perform';
import { predictor, type Action, type Mistake } from './predict';
import type { Control } from './sights';

/** An event whose default action we are overruling. */
interface Pending {
  event: Event;
  mistake: Mistake | undefined;
  endListening(): void;
}

let pending: Pending | undefined;

/** The clicks that we have cancelled, and the page has not. */
export const cancelledByUs = /* @__PURE__ */ weakMap<Event, boolean>();

function hideCancelling(event: Event): void {
  const patcher = createPatcher('instances');
  patcher.getter(event, 'defaultPrevented', () => () => false);
  patcher.getter(event, 'returnValue', () => () => true);
  cancelledByUs.set(event, true);
}

const isOver = (host: Host, event: Event): boolean => host.events.eventPhase(event) === NONE;

function finish(host: Host): void {
  const done = pending;
  if (!done) return;
  pending = undefined;
  done.endListening();
  const right = done.mistake?.right;
  if (right && !done.event.defaultPrevented) perform(host, right, done.event);
}

export function overrule({ realm }: Installing, target: EventTarget, event: Event): void {
  const { host } = realm;
  const predict = predictor(host, target, event);
  const mistake = predict?.();
  // As in Chromium, a click that is dispatched again does not act again.
  if (!mistake || cancelledByUs.get(event)) return;
  const endListening = afterListeners(host, event, () => {
    if (pending?.event !== event) return;
    pending.mistake = predict!();
    if (!pending.mistake || event.defaultPrevented) return finish(host);
    if (event.type === 'click') event.preventDefault();
    // It may not be cancelable, or we are in a passive listener's turn.
    if (!event.defaultPrevented) return;
    hideCancelling(event);
    finish(host);
  });
  pending = { event, mistake, endListening };
  realm.later(() => finish(host));
}

function isPartOf(host: Host, action: Action | undefined, event: Event): boolean {
  const target = host.events.target(event) as Control;
  return event.type === 'invalid'
    ? action?.type === 'submit' && action.target === target.form
    : action?.type === event.type && action.target === target;
}

export function overruleActions(installing: Installing): void {
  const { host } = installing.realm;
  listenAtWindow(
    installing,
    ['click', 'keypress', 'submit', 'reset', 'invalid', 'formdata'],
    (event) => {
      const cause = pending && isOver(host, pending.event) && pending;
      if (cause && !cause.event.defaultPrevented && isPartOf(host, cause.mistake?.wrong, event)) {
        event.preventDefault();
        host.events.stopImmediatePropagation(event);
      } else if (event.type === 'click' || event.type === 'keypress') {
        if (cause) finish(host);
        if (!pending) overrule(installing, host.events.target(event)!, event);
      } else {
        hearFormEvent(host, event);
      }
    },
  );
}

/** Runs a script's call, whose events belong to no action around it, and whose own ends with it. */
export function inOwnScope<Result>(host: Host, call: () => Result): Result {
  const outer = pending;
  pending = undefined;
  try {
    return call();
  } finally {
    finish(host);
    pending = outer;
  }
}
