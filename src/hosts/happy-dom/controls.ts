// What the HTML Standard says of form controls, where happy-dom's own members do not.
import { find, toArray } from '../../support/arrays';
import { read } from '../../support/objects';

const HTML = 'http://www.w3.org/1999/xhtml';

/** The local name of an HTML element, and nothing for any other target. */
export const nameOf = (target: EventTarget): string =>
  (target as Element).namespaceURI === HTML ? (target as Element).localName : '';

export const firstChildNamed = (parent: Element, name: string): Element | undefined =>
  find(toArray(parent.children), (child) => nameOf(child) === name);

/** `getRootNode()` is wrong in detached trees on older versions. */
export function rootOf(node: Node): ParentNode {
  let root = node;
  while (root.parentNode) root = root.parentNode;
  return root as ParentNode;
}

const elementById = (node: Node, id: string): Element | undefined =>
  find(toArray(rootOf(node).querySelectorAll('[id]')), (element) => element.id === id);

/** https://html.spec.whatwg.org/#form-associated-custom-element */
export const isFormAssociated = (target: EventTarget): boolean =>
  nameOf(target).indexOf('-') > 0 && !!read(target.constructor, 'formAssociated');

/** https://html.spec.whatwg.org/#concept-fe-disabled */
export function isDisabled(target: EventTarget): boolean {
  const isControl = /^(button|input|select|textarea)$/.test(nameOf(target));
  if (!isControl && !isFormAssociated(target)) return false;
  let child = target as Element;
  if (child.hasAttribute('disabled')) return true;
  for (let parent = child.parentElement; parent; parent = parent.parentElement) {
    const disables = nameOf(parent) === 'fieldset' && parent.hasAttribute('disabled');
    if (disables && child !== firstChildNamed(parent, 'legend')) return true;
    child = parent;
  }
  return false;
}

/** https://html.spec.whatwg.org/#form-owner. happy-dom looks for the id in the document only. */
export function formOwner(control: HTMLButtonElement | HTMLInputElement): HTMLFormElement | null {
  const id = control.getAttribute('form');
  const form = id === null || !control.isConnected ? control.form : elementById(control, id);
  return form && nameOf(form) === 'form' ? (form as HTMLFormElement) : null;
}

const isLabelable = (element: Element): boolean =>
  /^(button|meter|output|progress|select|textarea)$/.test(nameOf(element)) ||
  (nameOf(element) === 'input' && isInteractive(element));

/** https://html.spec.whatwg.org/#labeled-control. happy-dom takes a descendant if the id is unknown. */
export function labeledControl(label: Element): HTMLElement | undefined {
  const id = label.getAttribute('for');
  const control =
    id === null ? find(toArray(label.querySelectorAll('*')), isLabelable) : elementById(label, id);
  return control && isLabelable(control) ? (control as HTMLElement) : undefined;
}

/** https://html.spec.whatwg.org/#interactive-content */
export function isInteractive(target: EventTarget): boolean {
  const element = target as Element;
  const name = nameOf(element);
  if (name === 'a') return element.hasAttribute('href');
  if (name === 'input') return (element as HTMLInputElement).type !== 'hidden';
  if (name === 'img') return element.hasAttribute('usemap');
  if (name === 'audio' || name === 'video') return element.hasAttribute('controls');
  return /^(button|details|embed|iframe|label|select|textarea)$/.test(name);
}
