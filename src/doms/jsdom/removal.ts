// https://html.spec.whatwg.org/#node-remove-focus-fixup. Older versions give the focus of a removed
// element to the body, which the next move then blurs, and names as the related target. If an ancestor
// of its host is removed, they leave the focus on it. No public member can mend either.
import { find } from '../../support/arrays';
import { has, read } from '../../support/objects';
import type { Installing } from '../adapter';
import { ownersOf } from '../native/focus/delegate';

/** The objects behind its nodes. */
interface NodeImpl {
  parentNode: NodeImpl | null;
  _host?: NodeImpl;
  hasAttribute(name: string): boolean;
}

interface DocumentImpl {
  body: NodeImpl | null;
  _lastFocusedElement: NodeImpl | null;
  _runPreRemovingSteps(node: NodeImpl): void;
}

/** Undefined in the versions that hide it, which have neither fault. */
function implOf(document: Document): DocumentImpl | undefined {
  const key = find(Object.getOwnPropertySymbols(document), (it) => String(it) === 'Symbol(impl)');
  const impl = key && (read(document, key) as DocumentImpl);
  return impl && has(impl, '_lastFocusedElement') && '_runPreRemovingSteps' in impl
    ? impl
    : undefined;
}

/** Whether the focused element is in a shadow tree under this node. */
function holdsFocusInShadow(document: DocumentImpl, ancestor: NodeImpl): boolean {
  let isInShadow = false;
  let node: NodeImpl | null | undefined = document._lastFocusedElement;
  for (; node && node !== ancestor; node = node.parentNode || node._host) {
    isInShadow ||= !!node._host;
  }
  return !!node && isInShadow;
}

function isFocusLeftOnBody({ _lastFocusedElement: focused, body }: DocumentImpl): boolean {
  if (!focused || focused !== body) return false;
  return !body.hasAttribute('tabindex') && !body.hasAttribute('contenteditable');
}

export function patchRemoval({ patcher, realm: { dom } }: Installing): void {
  const document = implOf(dom.window.document);
  if (!document) return;
  patcher.method<DocumentImpl['_runPreRemovingSteps']>(
    document,
    '_runPreRemovingSteps',
    (original) => (node) => {
      original.call(document, node);
      if (holdsFocusInShadow(document, node)) document._lastFocusedElement = document.body;
    },
  );
  // The body keeps it until the next move, as `document.hasFocus()` would otherwise be false.
  const make = (original: HTMLElement['focus']): HTMLElement['focus'] =>
    function (this: HTMLElement, ...parameters) {
      if (!isFocusLeftOnBody(document)) return original.apply(this, parameters);
      document._lastFocusedElement = null;
      try {
        original.apply(this, parameters);
      } finally {
        document._lastFocusedElement ||= document.body;
      }
    };
  ownersOf(dom.window, 'focus').forEach((owner) => patcher.method(owner, 'focus', make));
}
