// Keeps the engine from a wrong default action, and has the right one done.
//
// A click is cancelled after its last listener. That cannot be done for one that a handler stops at once or
// is not cancelable, nor for Enter, which must still fire `change`. There, the events of the wrong action
// are cancelled unheard, and the right one waits for the dispatch to return, or for the next task.
import { NONE, type Dom } from '../../../core/dom';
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

/** It lasts until the page cancels the event too, or begins it anew. */
function hideCancelling(event: Event): void {
  const patcher = createPatcher('instances');
  patcher.getter(event, 'defaultPrevented', () => () => false);
  patcher.define(event, 'returnValue', {
    get: () => true,
    set: (value) => value || patcher.undo(),
  });
  for (const name of ['preventDefault', 'initEvent', 'initUIEvent', 'initMouseEvent']) {
    patcher.method<(...parameters: unknown[]) => void>(
      event,
      name,
      (original) =>
        (...parameters) => {
          patcher.undo();
          original.apply(event, parameters);
        },
    );
  }
  cancelledByUs.set(event, true);
  patcher.onUndo(() => cancelledByUs.set(event, false));
}

const isOver = (dom: Dom, event: Event): boolean => dom.events.eventPhase(event) === NONE;

function finish(dom: Dom): void {
  const done = pending;
  if (!done) return;
  pending = undefined;
  done.endListening();
  const right = done.mistake?.right;
  if (right && !done.event.defaultPrevented) perform(dom, right, done.event);
}

export function overrule({ realm }: Installing, target: EventTarget, event: Event): void {
  const { dom } = realm;
  const predict = predictor(dom, target, event);
  const mistake = predict?.();
  // As in Chromium, a click that is dispatched again does not act again.
  if (!mistake || cancelledByUs.get(event)) return;
  const endListening = afterListeners(dom, event, () => {
    if (pending?.event !== event) return;
    pending.mistake = predict!();
    if (!pending.mistake || event.defaultPrevented) return finish(dom);
    if (event.type === 'click') event.preventDefault();
    // It may not be cancelable, or we are in a passive listener's turn.
    if (!event.defaultPrevented) return;
    hideCancelling(event);
    finish(dom);
  });
  pending = { event, mistake, endListening };
  realm.later(() => finish(dom));
}

function isPartOf(dom: Dom, action: Action | undefined, event: Event): boolean {
  const target = dom.events.target(event) as Control;
  return event.type === 'invalid'
    ? action?.type === 'submit' && action.target === target.form
    : action?.type === event.type && action.target === target;
}

export function overruleActions(installing: Installing): void {
  const { dom } = installing.realm;
  listenAtWindow(
    installing,
    ['click', 'keypress', 'submit', 'reset', 'invalid', 'formdata'],
    (event) => {
      const cause = pending && isOver(dom, pending.event) && pending;
      if (cause && !cause.event.defaultPrevented && isPartOf(dom, cause.mistake?.wrong, event)) {
        event.preventDefault();
        dom.events.stopImmediatePropagation(event);
      } else if (event.type === 'click' || event.type === 'keypress') {
        if (cause) finish(dom);
        if (!pending) overrule(installing, dom.events.target(event)!, event);
      } else {
        hearFormEvent(dom, event);
      }
    },
  );
}

/** Runs a script's call, whose events belong to no action around it, and whose own ends with it. */
export function inOwnScope<Result>(dom: Dom, call: () => Result): Result {
  const outer = pending;
  pending = undefined;
  try {
    return call();
  } finally {
    finish(dom);
    pending = outer;
  }
}
