// https://html.spec.whatwg.org/#focus-update-steps. Where a listener moves the focus on, the Standard
// goes on as if it had not. Browsers give up the first move, and so do we.
import { ancestorsOf } from '../../../core/ancestors';
import { PRIVATE_TYPE, type Host } from '../../../core/host';
import { retarget } from '../../../core/retarget';
import { includes } from '../../../support/arrays';
import { weakMap } from '../../../support/weak-map';
import { rootOf } from '../controls';
import { fireEvent } from '../dispatch/dispatch';
import { repairedFor, type Repaired } from '../windows';
import { delegatingRootOf, focusableAreaOf, refusesFocus } from './areas';
import { focusedIn, setFocused, type FocusKeys } from './internals';

/** The focus of one document. */
export interface Focus {
  keys: FocusKeys;
  repaired: Repaired;
  host: Host;
  document: Document;
}

/** Undefined unless the node's window is repaired. */
export function focusOf(keys: FocusKeys, node: Node): Focus | undefined {
  // A probe must find the window as it is, and works in a document that has none.
  const document = node.ownerDocument || (node as Document);
  const repaired = repairedFor(keys, node, document.defaultView ? undefined : PRIVATE_TYPE);
  return repaired && { keys, repaired, host: repaired.realm.host, document };
}

/** By document, while the focus is between two elements: the ancestors that they share. */
const staying = /* @__PURE__ */ weakMap<Document, EventTarget[]>();

/** The nodes that match `:focus-within`. */
export function nodesAroundFocus({ keys, host, document }: Focus): EventTarget[] {
  const focused = focusedIn(keys, document);
  return focused ? ancestorsOf<EventTarget>(host, focused) : staying.get(document) || [];
}

/** https://html.spec.whatwg.org/#dom-documentorshadowroot-activeelement */
export function activeElementOf({ keys, host, document }: Focus, root: Node): Element | null {
  const candidate = retarget<EventTarget>(host, focusedIn(keys, document), root) as Element | null;
  return candidate && rootOf(candidate) === root ? candidate : null;
}

/** https://html.spec.whatwg.org/#element-has-the-focus: it is focused, or its shadow tree holds that. */
export const hasTheFocus = (focus: Focus, element: Element): boolean =>
  activeElementOf(focus, rootOf(element)) === element;

/** https://html.spec.whatwg.org/#fire-a-focus-event */
function fire({ repaired }: Focus, type: string, at: Element, relatedTarget: Element | null): void {
  const init = {
    bubbles: type === 'focusin' || type === 'focusout',
    composed: true,
    relatedTarget,
  };
  fireEvent(repaired, at, new repaired.originals.FocusEvent(type, init));
}

function leave(focus: Focus, old: Element, next: Element | null): void {
  const { keys, host, document } = focus;
  const before = staying.get(document);
  const ahead = ancestorsOf<EventTarget>(host, next);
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
  const { keys, host, document } = focus;
  const old = focusedIn(keys, document);
  if (old === next || refusesFocus(host, next)) return;
  if (old) leave(focus, old, next);
  if (old && (focusedIn(keys, document) || refusesFocus(host, next))) return;
  setFocused(keys, document, next);
  fire(focus, 'focus', next, old);
  if (focusedIn(keys, document) === next) fire(focus, 'focusin', next, old);
}

function containsFocus({ keys, host, document }: Focus, element: Element): boolean {
  let node: EventTarget | null = focusedIn(keys, document);
  while (node && node !== element) node = host.parentOf(node) || host.hostOf(node);
  return !!node;
}

/** https://html.spec.whatwg.org/#focusing-steps */
export function runFocusingSteps(focus: Focus, element: Element): void {
  if (!delegatingRootOf(focus.host, element)) return moveTo(focus, element);
  const delegate = !containsFocus(focus, element) && focusableAreaOf(focus.host, element);
  if (delegate) moveTo(focus, delegate);
}

/** https://html.spec.whatwg.org/#unfocusing-steps, for the focused element. */
export const runUnfocusingSteps = (focus: Focus, element: Element): void =>
  leave(focus, element, null);
