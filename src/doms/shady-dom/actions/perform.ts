// Does what a browser with shadow trees would have done.
import type { Dom } from '../../../core/dom';
import { createElement } from '../../../support/create';
import { submitAlone } from './forms';
import type { Action } from './predict';
import type { Control } from './sights';

/** A click that is stopped before it starts has no listeners, but still has its default action. */
function activate({ window, own, events }: Dom, element: Element, cause: Event): void {
  // An image button sends the place of the click.
  const { ctrlKey, metaKey, shiftKey, altKey, clientX, clientY } = cause as MouseEvent;
  const init = { ctrlKey, metaKey, shiftKey, altKey, clientX, clientY };
  const click = new window.MouseEvent('click', init);
  events.stopImmediatePropagation(click);
  own.dispatchEvent(element, click);
}

function submit(dom: Dom, form: HTMLFormElement, button: Control | undefined, cause: Event): void {
  if (button?.form === form) return submitAlone(form, button, () => activate(dom, button, cause));
  const copy = (button?.cloneNode() || createElement(dom.window.document, 'button')) as Element;
  copy.removeAttribute('form');
  submitAlone(form, button, () => activate(dom, copy, cause), copy);
}

/** A form's controls hide its methods by name, and a component may have its own. */
export function perform(dom: Dom, { type, target, source }: Action, cause: Event): void {
  const { HTMLElement, HTMLFormElement } = dom.window;
  const form = target as HTMLFormElement;
  if (type === 'click') {
    if (source) HTMLElement.prototype.focus.call(target);
    HTMLElement.prototype.click.call(target);
  } else if (type === 'submit') {
    submit(dom, form, source as Control | undefined, cause);
  } else if (type === 'reset') {
    HTMLFormElement.prototype.reset.call(form);
  } else {
    activate(dom, target, cause);
  }
}
