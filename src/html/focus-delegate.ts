// Where the focus goes when it is given to a shadow host that delegates it.
import { climb } from '../core/ancestors';
import type { Dom } from '../core/dom';
import { includes } from '../support/arrays';
import { findDescendant, hasAttribute, type Markup } from './markup';

export interface FocusTree {
  dom: Dom;
  markup: Markup;
  /** The element's shadow root, if that delegates focus. */
  delegatingRootOf(element: Element): Node | null | undefined;
}

/** Whether the focus is somewhere under a shadow host, which then leaves it there. */
export function holdsFocus({ dom }: FocusTree, element: Element, focused: Node | null): boolean {
  const around = climb<EventTarget>(dom, focused, () => null);
  return includes(around.slice(1), element);
}

/**
 * https://html.spec.whatwg.org/#get-the-focusable-area and https://html.spec.whatwg.org/#focus-delegate.
 * `isFocusable` is asked of one element after another, and of none after it has said yes.
 */
export function getFocusableArea(
  tree: FocusTree,
  target: Element,
  isFocusable: (element: Element) => boolean,
): Element | undefined {
  const { markup } = tree;
  const root = tree.delegatingRootOf(target);
  if (!root) return isFocusable(target) ? target : undefined;
  let area: Element | undefined;
  function hasArea(element: Element): boolean {
    area = getFocusableArea(tree, element, isFocusable);
    return !!area;
  }
  findDescendant(markup, root, (each) => hasAttribute(markup, each, 'autofocus') && hasArea(each));
  if (!area) findDescendant(markup, root, hasArea);
  return area;
}
