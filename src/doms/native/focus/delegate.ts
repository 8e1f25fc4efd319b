// Delegates the focus in a DOM whose own `focus()` has the last word on which elements can take it.
import { rootsAround } from '../../../core/ancestors';
import type { Win } from '../../../core/dom';
import { getFocusableArea, holdsFocus, type FocusTree } from '../../../html/focus-delegate';
import { hasAttribute, nameOf } from '../../../html/markup';
import { attempt, ownerOf, read } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { weakMap } from '../../../support/weak-map';
import { listen } from '../listen';

export interface Focus extends FocusTree {
  /** The focused element. It may be null if that is outside this node's tree. */
  focusedNear(node: Node): Element | null;
  /** Whether the element is worth a try. */
  mayTakeFocus(element: Element): boolean;
  /** Whether a host is to take the focus itself, once the DOM has refused all that are inside. */
  standsForDelegate?(host: Element): boolean;
  /** The DOM's own method, past a component's. */
  give(element: Element, options?: FocusOptions): void;
}

/** By host, as `attachShadow` was asked for them. */
export const delegatingRoots = /* @__PURE__ */ weakMap<EventTarget, ShadowRoot>();

export function supplyDelegatesFocus(patcher: Patcher, rootPrototype: object): void {
  patcher.define(rootPrototype, 'delegatesFocus', {
    get(this: ShadowRoot) {
      return !!delegatingRoots.get(this.host);
    },
  });
}

/** The prototypes that own a method of HTML and of SVG elements. Old engines have one for both. */
export const ownersOf = ({ HTMLElement, SVGElement }: Win, name: string): object[] =>
  [HTMLElement, SVGElement]
    .map(({ prototype }) => ownerOf(prototype, name)!)
    .filter((owner, index, owners) => owner && owners.indexOf(owner) === index);

/** Captures `focus` or `blur` as it is now. Each owner's method refuses the other's elements. */
export function captureMethod(window: Win, name: string): Focus['give'] {
  const methods = ownersOf(window, name).map((owner) => read(owner, name) as HTMLElement['focus']);
  return (element, options) =>
    methods.some((method) => !!attempt(() => [method.call(element, options)]));
}

/** Only trying shows whether it is also enabled, and rendered. */
export function looksFocusable({ markup }: FocusTree, element: Element): boolean {
  const { tabIndex, isContentEditable } = element as HTMLElement;
  const name = nameOf(element);
  if (isContentEditable || hasAttribute(markup, element, 'tabindex')) return true;
  // Some engines give every `a`, and every slot, an index.
  return name === 'a' ? hasAttribute(markup, element, 'href') : name !== 'slot' && tabIndex >= 0;
}

/** Whether the DOM began to move the focus. A trap may have sent it back since. */
function tryFocus(focus: Focus, element: Element, options: FocusOptions | undefined): boolean {
  const { dom } = focus;
  const before = focus.focusedNear(element);
  const removers: (() => void)[] = [];
  let isHeard = false;
  const hear = (): void => {
    isHeard = true;
  };
  // A move within a shadow tree is not heard outside it.
  for (const top of rootsAround<EventTarget>(dom, element).concat(dom.window)) {
    removers.push(listen(dom, top, 'blur', hear, true), listen(dom, top, 'focus', hear, true));
  }
  focus.give(element, options);
  removers.forEach((remove) => remove());
  return isHeard || focus.focusedNear(element) !== before;
}

/** Returns whether the focus was inside already, or a delegate was found. */
export function delegateFocus(focus: Focus, shadowHost: Element, options?: FocusOptions): boolean {
  const takesFocus = (element: Element): boolean =>
    focus.mayTakeFocus(element) && tryFocus(focus, element, options);
  return (
    holdsFocus(focus, shadowHost, focus.focusedNear(shadowHost)) ||
    !!getFocusableArea(focus, shadowHost, takesFocus)
  );
}
