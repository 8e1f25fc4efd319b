// What the HTML Standard says of forms and labels, for DOMs whose own members look in the wrong tree.
import { find } from '../support/arrays';
import { read } from '../support/objects';

/** How a DOM shows one tree. Neither method enters a shadow tree, or leaves one. */
export interface TreeReader {
  /** Nearest first. */
  ancestorsOf(node: Node): Node[];
  /** The elements under a node, in tree order. */
  descendantsOf(node: Node): Element[];
}

const HTML = 'http://www.w3.org/1999/xhtml';

/** The local name of an HTML element, and nothing for any other target. */
export const nameOf = (target: EventTarget): string =>
  (target as Element).namespaceURI === HTML ? (target as Element).localName : '';

/** A form's control of the name `id` hides that property. */
const elementById = (tree: TreeReader, node: Node, id: string): Element | undefined =>
  find(
    tree.descendantsOf(tree.ancestorsOf(node).pop() || node),
    (element) => !!id && element.getAttribute('id') === id,
  );

/** https://html.spec.whatwg.org/#form-associated-custom-element */
export const isFormAssociated = (target: EventTarget): boolean =>
  /-/.test(nameOf(target)) && !!read(target.constructor, 'formAssociated');

const isForm = (node: Node): boolean => nameOf(node) === 'form';

/** https://html.spec.whatwg.org/#form-owner */
export function formOwner(tree: TreeReader, control: Element): HTMLFormElement | null {
  const id = control.getAttribute('form');
  const form =
    id === null || control.isConnected === false
      ? find(tree.ancestorsOf(control), isForm)
      : elementById(tree, control, id);
  return form && isForm(form) ? (form as HTMLFormElement) : null;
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

const isLabelable = (element: Element): boolean =>
  /^(button|meter|output|progress|select|textarea)$/.test(nameOf(element)) ||
  (nameOf(element) === 'input' && isInteractive(element)) ||
  isFormAssociated(element);

/** https://html.spec.whatwg.org/#labeled-control */
export function labeledControl(tree: TreeReader, label: Element): HTMLElement | null {
  const id = label.getAttribute('for');
  const control =
    id === null ? find(tree.descendantsOf(label), isLabelable) : elementById(tree, label, id);
  return control && isLabelable(control) ? (control as HTMLElement) : null;
}
