// Has the engine reset or submit a form as if the controls of other trees were not in it. That takes
// changes to the tree, which stand only while the engine works, and never while a listener runs.
import { NONE, type Dom } from '../../../core/dom';
import { includes } from '../../../support/arrays';
import { prototypeOf, read } from '../../../support/objects';
import { createPatcher, type Patcher } from '../../../support/patches';
import { afterListeners } from '../after-listeners';
import { NATIVE } from '../internals';
import { isInTreeOf } from '../trees';
import { elementsOf, invalidIn, strangersIn } from './sights';

/** One reset or submit that we have asked of the engine. */
interface Request {
  form: HTMLFormElement;
  type: 'reset' | 'submit';
  changes: Patcher;
  /** Makes the changes that the engine needs once the event's listeners have run. */
  prepare(): void;
  /** The controls whose `invalid` no one is to hear. */
  muted: EventTarget[];
  /** What the event must name, if the engine was lent a button. */
  submitter?: Element | null;
  /** The latest of its events. One that a listener of this causes is no part of the request. */
  event?: Event;
  endListening?(): void;
}

let request: Request | undefined;

function carryOut(next: Request, action: () => void): void {
  const outer = request;
  request = next;
  try {
    action();
  } finally {
    request = outer;
    next.endListening?.();
    next.changes.undo();
  }
}

/** A form's controls hide its methods by name. */
function emptyAttribute(changes: Patcher, element: Element, name: string): void {
  const { getAttribute, setAttribute, removeAttribute } = prototypeOf(element) as Element;
  const value = getAttribute.call(element, name);
  setAttribute.call(element, name, '');
  changes.onUndo(() =>
    value === null ? removeAttribute.call(element, name) : setAttribute.call(element, name, value),
  );
}

export function resetAlone(form: HTMLFormElement, reset: () => void): void {
  const changes = createPatcher('instances');
  function prepare(): void {
    const elements = elementsOf(form);
    // The engine would call it before we could undo anything.
    if (elements.some((control) => 'formResetCallback' in control)) return;
    const groups = elements
      .filter((control) => control.type === 'radio' && control.name && isInTreeOf(form, control))
      .map(({ name }) => name);
    for (const control of strangersIn(form)) {
      // On its return to a group of the form's own, it would uncheck the default.
      if (control.type === 'radio' && includes(groups, control.name)) continue;
      // It would otherwise join a group outside the form, and uncheck a button there.
      if (control.type === 'radio') emptyAttribute(changes, control, 'name');
      emptyAttribute(changes, control, 'form');
    }
  }
  carryOut({ form, type: 'reset', changes, prepare, muted: [] }, reset);
}

/** The engine submits only by a button that it takes to be the form's, so it may be lent a `copy`. */
export function submitAlone(
  form: HTMLFormElement,
  submitter: Element | null | undefined,
  submit: () => void,
  copy?: Element,
): void {
  const changes = createPatcher('instances');
  const invalid = invalidIn(form, submitter);
  const muted = invalid.filter((control) => !isInTreeOf(form, control));
  const callNative = (name: string): unknown =>
    (read(form, NATIVE + name) as (child?: Element) => unknown).call(form, copy);
  function prepare(): void {
    if (!copy) return;
    callNative('appendChild');
    changes.onUndo(() => callNative('removeChild'));
  }
  prepare();
  if (muted.length && muted.length === invalid.length) emptyAttribute(changes, form, 'novalidate');
  const named = copy && (submitter || null);
  carryOut({ form, type: 'submit', changes, prepare, muted, submitter: named }, submit);
}

/** For the window's first listener of `invalid`, `submit`, `reset` and `formdata`. */
export function hearFormEvent(dom: Dom, event: Event): void {
  const current = request;
  if (!current || (current.event && dom.events.eventPhase(current.event) !== NONE)) return;
  const { form, type, changes, muted, submitter } = current;
  const target = dom.events.target(event)!;
  changes.undo();
  current.event = event;
  if (event.type === 'invalid' && includes(muted, target)) {
    event.preventDefault();
    dom.events.stopImmediatePropagation(event);
  } else if (event.type === type && target === form) {
    if (submitter !== undefined && 'submitter' in event) {
      Object.defineProperty(event, 'submitter', { value: submitter });
    }
    current.endListening = afterListeners(dom, event, () => {
      if (request === current && !event.defaultPrevented) current.prepare();
    });
  }
}
