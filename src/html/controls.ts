// What the HTML Standard says of forms and labels, for DOMs whose own members look in the wrong tree.
import { find } from '../support/arrays';
import { read } from '../support/objects';
import { findDescendant, hasAttribute, rootOf, type Markup } from './markup';

export const firstChildNamed = (markup: Markup, parent: Node, name: string): Element | undefined =>
  find(markup.childrenOf(parent), (child) => markup.nameOf(child) === name);

function elementById(markup: Markup, node: Node, id: string): Element | undefined {
  if (!id) return undefined;
  const root = rootOf(markup, node);
  const hasId = (element: Element): boolean => markup.attributeOf(element, 'id') === id;
  return markup.knownById?.(root, id) || findDescendant(markup, root, hasId);
}

/** https://html.spec.whatwg.org/#form-associated-custom-element */
export const isFormAssociated = (markup: Markup, target: EventTarget): boolean =>
  /-/.test(markup.nameOf(target)) && !!read(target.constructor, 'formAssociated');

/** https://html.spec.whatwg.org/#form-owner */
export function formOwner(markup: Markup, control: Element): HTMLFormElement | null {
  const id = markup.attributeOf(control, 'form');
  let form: Node | null | undefined = control;
  if (id !== null && markup.isConnected(control)) form = elementById(markup, control, id);
  else while (form && markup.nameOf(form) !== 'form') form = markup.parentOf(form);
  return form && markup.nameOf(form) === 'form' ? (form as HTMLFormElement) : null;
}

/** https://html.spec.whatwg.org/#concept-fe-disabled */
export function isDisabled(markup: Markup, element: Element): boolean {
  const isControl = /^(button|input|select|textarea)$/.test(markup.nameOf(element));
  if (!isControl && !isFormAssociated(markup, element)) return false;
  let child: Node = element;
  for (let parent = markup.parentOf(child); parent; parent = markup.parentOf(parent)) {
    const disables =
      markup.nameOf(parent) === 'fieldset' && hasAttribute(markup, parent as Element, 'disabled');
    if (disables && child !== firstChildNamed(markup, parent, 'legend')) return true;
    child = parent;
  }
  return hasAttribute(markup, element, 'disabled');
}

/** https://html.spec.whatwg.org/#interactive-content */
export function isInteractive(markup: Markup, target: EventTarget): boolean {
  const element = target as Element;
  const name = markup.nameOf(element);
  if (name === 'a') return hasAttribute(markup, element, 'href');
  if (name === 'input') return !/^hidden$/i.test(markup.attributeOf(element, 'type') || '');
  if (name === 'img') return hasAttribute(markup, element, 'usemap');
  if (name === 'audio' || name === 'video') return hasAttribute(markup, element, 'controls');
  return /^(button|details|embed|iframe|label|select|textarea)$/.test(name);
}

/** https://html.spec.whatwg.org/#summary-for-its-parent-details */
export function isSummary(markup: Markup, element: Element): boolean {
  const details = markup.nameOf(element) === 'summary' && markup.parentOf(element);
  if (!details || markup.nameOf(details) !== 'details') return false;
  return firstChildNamed(markup, details, 'summary') === element;
}

/** https://html.spec.whatwg.org/#labeled-control */
export function labeledControl(markup: Markup, label: Element): HTMLElement | null {
  const isLabelable = (element: Element): boolean =>
    /^(button|meter|output|progress|select|textarea)$/.test(markup.nameOf(element)) ||
    (markup.nameOf(element) === 'input' && isInteractive(markup, element)) ||
    isFormAssociated(markup, element);
  const id = markup.attributeOf(label, 'for');
  const control =
    id === null ? findDescendant(markup, label, isLabelable) : elementById(markup, label, id);
  return control && isLabelable(control) ? (control as HTMLElement) : null;
}
