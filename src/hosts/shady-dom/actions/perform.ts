// Does what a browser with shadow trees would have done.
import type { Host } from '../../../core/host';
import { createElement } from '../../../support/create';
import { attempt, read } from '../../../support/objects';
import { weakMap } from '../../../support/weak-map';
import { NATIVE } from '../internals';
import type { Action } from './predict';
import { strangersIn, type Control } from './sights';

/** An empty `form` attribute takes a control out of any form. */
export function withoutStrangers(form: HTMLFormElement, type: string, action: () => void): void {
  const restorers: (() => void)[] = [];
  function empty(control: Element, name: string): void {
    const value = control.getAttribute(name);
    control.setAttribute(name, '');
    restorers.unshift(() =>
      value === null ? control.removeAttribute(name) : control.setAttribute(name, value),
    );
  }
  for (const control of strangersIn(form, type)) {
    // It would otherwise join a group outside the form, and uncheck a button there.
    if (control.type === 'radio') empty(control, 'name');
    empty(control, 'form');
  }
  try {
    action();
  } finally {
    restorers.forEach((restore) => restore());
  }
}

/** A click that is stopped before it starts has no listeners, but still has its default action. */
function activate({ window, own, events }: Host, element: Element, cause: Event): void {
  const { ctrlKey, metaKey, shiftKey, altKey } = cause as MouseEvent;
  const click = new window.MouseEvent('click', { ctrlKey, metaKey, shiftKey, altKey });
  events.stopImmediatePropagation(click);
  own.dispatchEvent(element, click);
}

/** For each copy of a button, the button. Null stands for a submit without one. */
const originals = /* @__PURE__ */ weakMap<Element, Element | null>();

/** Makes a `submit` name the button, and not its copy. */
export function showSubmitter(event: Event): void {
  const { submitter } = event as SubmitEvent;
  const value = submitter ? originals.get(submitter) : undefined;
  if (value !== undefined) Object.defineProperty(event, 'submitter', { value });
}

/** The engine submits only by a button that it takes to be the form's, so it may be lent a copy. */
function submit(
  host: Host,
  form: HTMLFormElement,
  button: Control | undefined,
  cause: Event,
): void {
  if (button?.form === form) return activate(host, button, cause);
  const copy = (button?.cloneNode() || createElement(host.window.document, 'button')) as Element;
  copy.removeAttribute('form');
  originals.set(copy, button || null);
  (read(form, NATIVE + 'appendChild') as Node['appendChild']).call(form, copy);
  activate(host, copy, cause);
  // A listener may have emptied the form.
  attempt(() => (read(form, NATIVE + 'removeChild') as Node['removeChild']).call(form, copy));
}

/** A form's controls hide its methods by name, and a component may have its own. */
export function perform(host: Host, { type, target, source }: Action, cause: Event): void {
  const { HTMLElement, HTMLFormElement } = host.window;
  const form = target as HTMLFormElement;
  if (type === 'click') {
    if (source) HTMLElement.prototype.focus.call(target);
    HTMLElement.prototype.click.call(target);
  } else if (type === 'submit') {
    withoutStrangers(form, type, () => submit(host, form, source as Control | undefined, cause));
  } else if (type === 'reset') {
    HTMLFormElement.prototype.reset.call(form);
  } else {
    activate(host, target, cause);
  }
}
