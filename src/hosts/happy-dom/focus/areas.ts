// Which elements can have the focus.
import { ancestorsOf } from '../../../core/ancestors';
import type { Host } from '../../../core/host';
import { find, toArray } from '../../../support/arrays';
import { firstChildNamed, isDisabled, isInteractive, nameOf } from '../controls';

const hasAttribute = (node: EventTarget, name: string): boolean =>
  !!nameOf(node) && (node as Element).hasAttribute(name);

const isOpenDialog = (node: EventTarget): boolean =>
  nameOf(node) === 'dialog' && hasAttribute(node, 'open');

/** https://html.spec.whatwg.org/#inert. Any open dialog may be modal: happy-dom does not note it. */
function isInert(host: Host, element: Element): boolean {
  const decides = (node: EventTarget): boolean => hasAttribute(node, 'inert') || isOpenDialog(node);
  const nearest = find(ancestorsOf<EventTarget>(host, element), decides);
  return !!nearest && hasAttribute(nearest, 'inert');
}

/** happy-dom lets any other element take the focus when asked to, and suites count on that. */
export const refusesFocus = (host: Host, element: Element): boolean =>
  !element.isConnected || isDisabled(element) || isInert(host, element);

/** Whether a node keeps this child of its own from being rendered. */
function hidesChild(host: Host, parent: EventTarget, child: EventTarget): boolean {
  const name = nameOf(parent);
  if (name === 'dialog') return !isOpenDialog(parent);
  if (name === 'details' && !hasAttribute(parent, 'open')) {
    return child !== firstChildNamed(parent as Element, 'summary');
  }
  if (host.parentOf(child) !== parent) return false;
  // A child that no slot takes, or the fallback content of a slot that is filled.
  if (name === 'slot') return (parent as HTMLSlotElement).assignedNodes().length > 0;
  return !!host.shadowRootOf(parent);
}

/** https://html.spec.whatwg.org/#being-rendered, as far as the markup tells. */
const isRendered = (host: Host, element: Element): boolean =>
  !ancestorsOf<EventTarget>(host, element).some(
    (node, index, nodes) =>
      hasAttribute(node, 'hidden') || (index > 0 && hidesChild(host, node, nodes[index - 1]!)),
  );

/** https://html.spec.whatwg.org/#tabindex-value, and the elements that need none. */
function isOfFocusableKind(element: Element): boolean {
  const name = nameOf(element);
  if (/^\s*[+-]?\d/.test(element.getAttribute('tabindex') || '')) return true;
  if (/^(|true|plaintext-only)$/i.test(element.getAttribute('contenteditable') ?? 'false')) {
    return true;
  }
  if (name !== 'summary') {
    return isOpenDialog(element) || (isInteractive(element) && !/^(details|img|label)$/.test(name));
  }
  const details = element.parentElement;
  return !!details && nameOf(details) === 'details' && firstChildNamed(details, name) === element;
}

export function delegatingRootOf(host: Host, element: Element): ShadowRoot | undefined {
  const root = host.shadowRootOf(element) as ShadowRoot | null;
  return root?.delegatesFocus ? root : undefined;
}

/** https://html.spec.whatwg.org/#focus-delegate */
function focusDelegate(host: Host, root: ShadowRoot): Element | undefined {
  const descendants = toArray(root.querySelectorAll('*'));
  const preferred = descendants.filter((element) => element.hasAttribute('autofocus'));
  for (const candidate of preferred.concat(descendants)) {
    const area = focusableAreaOf(host, candidate);
    if (area && isRendered(host, area)) return area;
  }
  return undefined;
}

/** https://html.spec.whatwg.org/#get-the-focusable-area: what a browser would focus for an element. */
export function focusableAreaOf(host: Host, element: Element): Element | undefined {
  const root = delegatingRootOf(host, element);
  if (root) return focusDelegate(host, root);
  return isOfFocusableKind(element) && !refusesFocus(host, element) ? element : undefined;
}
