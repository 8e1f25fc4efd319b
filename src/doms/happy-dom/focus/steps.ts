// https://html.spec.whatwg.org/#focus-update-steps. Where a listener moves the focus on, the Standard
// goes on as if it had not. Browsers give up the first move, and so do we.
import { ancestorsOf } from '../../../core/ancestors';
import { PRIVATE_TYPE, type Dom } from '../../../core/dom';
import { retarget } from '../../../core/retarget';
import { getFocusableArea, holdsFocus } from '../../../html/focus-delegate';
import {
  isFocusableArea,
  refusesFocus,
  type TreeWithoutLayout,
} from '../../../html/focusable-areas';
import { rootOf } from '../../../html/markup';
import { includes } from '../../../support/arrays';
import { weakMap } from '../../../support/weak-map';
import type { Fire } from '../activation/click';
import { documentOf, fieldsOf, type Keys } from '../internals';
import { attributeOf } from '../markup';
import { repairedFor, type Repaired } from '../windows';
import { focusedIn, setFocused, type FocusKeys } from './internals';
import { isFocusableByProperty } from './unreflected';

/** The focus of one document. */
export interface Focus extends TreeWithoutLayout {
  keys: FocusKeys;
  repaired: Repaired;
  document: Document;
  fireEvent: Fire;
}

interface Captured {
  keys: FocusKeys;
  assignedNodes: HTMLSlotElement['assignedNodes'];
  /** It cannot be imported, as a dispatch may end in these steps. */
  fireEvent: Fire;
}

/** For each window whose focus is repaired. */
export const captured = /* @__PURE__ */ weakMap<Dom, Captured>();

/** Of HTML or of SVG. */
const isLink = (keys: Keys, element: Element): boolean =>
  fieldsOf(element)[keys.localName] === 'a' && attributeOf(keys, element, 'href') !== null;

/** Undefined unless the focus of the node's window is repaired. */
export function focusOf(commonKeys: Keys, node: Node): Focus | undefined {
  // A probe must find the window as it is, and works in a document that has none.
  const document = documentOf(commonKeys, node);
  const hasWindow = !!fieldsOf(document)[commonKeys.defaultView];
  const repaired = repairedFor(commonKeys, node, hasWindow ? undefined : PRIVATE_TYPE);
  const members = repaired && captured.get(repaired.realm.dom);
  if (!members) return undefined;
  const { keys, assignedNodes, fireEvent } = members;
  const { dom } = repaired.realm;
  return {
    keys,
    repaired,
    document,
    fireEvent,
    dom,
    markup: repaired.markup,
    delegatingRootOf(element) {
      const root = dom.shadowRootOf(element);
      return root && fieldsOf(root)[keys.delegatesFocus] ? root : undefined;
    },
    isFilled: (slot) => assignedNodes.call(slot).length > 0,
    isFocusableOtherwise: (element) =>
      isFocusableByProperty(keys, element) || isLink(keys, element),
  };
}

/** What a browser would focus for an element. */
export const focusableAreaOf = (focus: Focus, element: Element): Element | undefined =>
  getFocusableArea(focus, element, (candidate) => isFocusableArea(focus, candidate));

/** By document, while the focus is between two elements: the ancestors that they share. */
const staying = /* @__PURE__ */ weakMap<Document, EventTarget[]>();

/** The nodes that match `:focus-within`. */
export function nodesAroundFocus({ keys, dom, document }: Focus): EventTarget[] {
  const focused = focusedIn(keys, document);
  return focused ? ancestorsOf<EventTarget>(dom, focused) : staying.get(document) || [];
}

/** https://html.spec.whatwg.org/#dom-documentorshadowroot-activeelement */
export function activeElementOf(focus: Focus, root: Node): Element | null {
  const { keys, dom, markup, document } = focus;
  const candidate = retarget<EventTarget>(dom, focusedIn(keys, document), root) as Element | null;
  return candidate && rootOf(markup, candidate) === root ? candidate : null;
}

/** https://html.spec.whatwg.org/#element-has-the-focus: it is focused, or its shadow tree holds that. */
export const hasTheFocus = (focus: Focus, element: Element): boolean =>
  activeElementOf(focus, rootOf(focus.markup, element)) === element;

/** How many focus events are being dispatched. */
let firing = 0;

/** https://html.spec.whatwg.org/#fire-a-focus-event */
function fire(focus: Focus, type: string, at: Element, relatedTarget: Element | null): void {
  const { repaired, fireEvent } = focus;
  const init = {
    bubbles: type === 'focusin' || type === 'focusout',
    composed: true,
    relatedTarget,
  };
  firing++;
  try {
    fireEvent(repaired, at, new repaired.originals.FocusEvent(type, init));
  } finally {
    firing--;
  }
}

function leave(focus: Focus, old: Element, next: Element | null): void {
  const { keys, dom, document } = focus;
  const before = staying.get(document);
  const ahead = ancestorsOf<EventTarget>(dom, next);
  const shared = nodesAroundFocus(focus).filter((node) => includes(ahead, node));
  staying.set(document, shared);
  setFocused(keys, document, null);
  try {
    fire(focus, 'blur', old, next);
    fire(focus, 'focusout', old, focusedIn(keys, document) ? null : next);
  } finally {
    staying.set(document, before);
  }
}

function moveTo(focus: Focus, next: Element): void {
  const { keys, document } = focus;
  const old = focusedIn(keys, document);
  if (old === next || refusesFocus(focus, next)) return;
  if (old) leave(focus, old, next);
  if (old && (focusedIn(keys, document) || refusesFocus(focus, next))) return;
  setFocused(keys, document, next);
  fire(focus, 'focus', next, old);
  if (focusedIn(keys, document) === next) fire(focus, 'focusin', next, old);
}

/** https://html.spec.whatwg.org/#focusing-steps */
function runFocusingSteps(focus: Focus, element: Element): void {
  const delegates = !!focus.delegatingRootOf(element);
  if (delegates && holdsFocus(focus, element, focusedIn(focus.keys, focus.document))) return;
  const area = focusableAreaOf(focus, element);
  if (area) moveTo(focus, area);
}

/**
 * happy-dom lets any element take the focus when asked to, and suites count on that. But a listener's
 * request that a browser would ignore must not end the move that is under way.
 */
export function requestFocus(focus: Focus, element: Element): void {
  if (firing || focus.delegatingRootOf(element)) runFocusingSteps(focus, element);
  else moveTo(focus, element);
}

/** For a label's click, which calls no `focus` method, and which happy-dom alone gives no focus. */
export function focusControl({ keys }: Repaired, control: Element): void {
  const focus = focusOf(keys, control);
  if (focus) runFocusingSteps(focus, control);
}

/** https://html.spec.whatwg.org/#unfocusing-steps, for the focused element. */
export const runUnfocusingSteps = (focus: Focus, element: Element): void =>
  leave(focus, element, null);
