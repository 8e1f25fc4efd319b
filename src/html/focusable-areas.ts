// Which elements can have the focus, as far as the markup tells. It is for DOMs that have no layout.
import { ancestorsOf } from '../core/ancestors';
import { find } from '../support/arrays';
import { firstChildNamed, isDisabled, isInteractive, isSummary } from './controls';
import type { FocusTree } from './focus-delegate';
import { hasAttribute, type Markup } from './markup';

export interface TreeWithoutLayout extends FocusTree {
  isFilled(slot: Element): boolean;
  /** Whether it is focusable by something that HTML's markup does not show. */
  isFocusableOtherwise(element: Element): boolean;
}

/** The element and those around it in the flat tree, nearest first. */
const elementsAround = ({ dom }: FocusTree, element: Element): Element[] =>
  ancestorsOf<EventTarget>(dom, element).filter(
    (node) => !!(node as Element).getAttribute,
  ) as Element[];

const isOpenDialog = (markup: Markup, element: Element): boolean =>
  markup.nameOf(element) === 'dialog' && hasAttribute(markup, element, 'open');

/** https://html.spec.whatwg.org/#inert. Any open dialog may be modal: these DOMs do not note it. */
function isInert(tree: FocusTree, element: Element): boolean {
  const hasInert = (each: Element): boolean => hasAttribute(tree.markup, each, 'inert');
  const decides = (each: Element): boolean => hasInert(each) || isOpenDialog(tree.markup, each);
  const nearest = find(elementsAround(tree, element), decides);
  return !!nearest && hasInert(nearest);
}

/** Whether an element cannot have the focus, whatever its kind and its style. */
export const refusesFocus = (tree: FocusTree, element: Element): boolean =>
  !tree.markup.isConnected(element) || isDisabled(tree.markup, element) || isInert(tree, element);

/** The keyword that the `style` attribute gives a property, or nothing. */
function inlineStyle(markup: Markup, element: Element, property: string): string {
  const style = markup.attributeOf(element, 'style')?.toLowerCase();
  if (!style) return '';
  return new RegExp(`^(?:[^]*;)?\\s*${property}\\s*:\\s*([\\w-]+)`).exec(style)?.[1] || '';
}

function hidesItself(markup: Markup, element: Element): boolean {
  const display = inlineStyle(markup, element, 'display');
  if (display) return display === 'none';
  const isClosedDialog = markup.nameOf(element) === 'dialog' && !isOpenDialog(markup, element);
  return isClosedDialog || hasAttribute(markup, element, 'hidden');
}

function isHiddenByParent(tree: TreeWithoutLayout, element: Element): boolean {
  const { dom, markup } = tree;
  const parent = markup.parentOf(element) as Element;
  const name = markup.nameOf(parent);
  if (name === 'details' && !hasAttribute(markup, parent, 'open')) {
    return element !== firstChildNamed(markup, parent, 'summary');
  }
  // The fallback content of a slot that is filled, or a child that no slot takes.
  if (name === 'slot') return tree.isFilled(parent);
  return !!dom.shadowRootOf(parent) && !dom.slotOf(element, parent);
}

/** https://html.spec.whatwg.org/#being-rendered, and visible. Style sheets are not read. */
function isShown(tree: TreeWithoutLayout, element: Element): boolean {
  const around = elementsAround(tree, element);
  const visibilities = around.map((each) => inlineStyle(tree.markup, each, 'visibility'));
  const visibility = find(visibilities, (value) => /^(visible|hidden|collapse)$/.test(value));
  return (
    (!visibility || visibility === 'visible') &&
    !around.some((each) => hidesItself(tree.markup, each) || isHiddenByParent(tree, each))
  );
}

/** For the value of `contentEditable`. */
export const isEditable = (value: unknown): boolean =>
  /^(true|plaintext-only)$/i.test(String(value));

/** https://html.spec.whatwg.org/#tabindex-value, and the elements that need none. */
function isOfFocusableKind(markup: Markup, element: Element): boolean {
  const name = markup.nameOf(element);
  const editable = markup.attributeOf(element, 'contenteditable');
  if (/^\s*[+-]?\d/.test(markup.attributeOf(element, 'tabindex') || '')) return true;
  if (editable === '' || isEditable(editable)) return true;
  if (isOpenDialog(markup, element) || isSummary(markup, element)) return true;
  return isInteractive(markup, element) && !/^(details|img|label)$/.test(name);
}

/** https://html.spec.whatwg.org/#focusable-area */
export const isFocusableArea = (tree: TreeWithoutLayout, element: Element): boolean =>
  (isOfFocusableKind(tree.markup, element) || tree.isFocusableOtherwise(element)) &&
  !refusesFocus(tree, element) &&
  isShown(tree, element);
