// The probes work in a document of their own, so the page's focus stays where it is.
import { includes } from '../../../support/arrays';
import { createElement } from '../../../support/create';
import { attempt, write } from '../../../support/objects';
import { createPatcher } from '../../../support/patches';
import type { Keys } from '../internals';
import { focusedIn, focusKeysOf, setFocused, type FocusKeys } from './internals';
import { feign, rewrite } from './selectors';

const SVG = 'http://www.w3.org/2000/svg';

interface Scene {
  document: Document;
  /** Its root holds `first` and `second`, and is asked to delegate focus. */
  host: HTMLElement;
  first: HTMLElement;
  second: HTMLElement;
}

/** happy-dom would take the events of any document to the page's window. Returns their types. */
function divertEvents(element: Element, onEvent?: () => void): string[] {
  const types: string[] = [];
  write(element, 'dispatchEvent', ({ type }: Event) => {
    types.push(type);
    onEvent?.();
  });
  return types;
}

function createScene(page: Document): Scene {
  const document = page.implementation.createHTMLDocument('');
  function addTo(parent: Node): HTMLElement {
    const element = parent.appendChild(createElement(document));
    element.tabIndex = 0;
    divertEvents(element);
    return element;
  }
  const host = addTo(document.body);
  const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
  return { document, host, first: addTo(root), second: addTo(root) };
}

const isFocused = (element: Element): boolean =>
  (element.getRootNode() as ShadowRoot).activeElement === element;

/** Each is true of a browser. They run in turn on one scene, for as long as they hold. */
const EXPECTATIONS: ((scene: Scene) => boolean)[] = [
  ({ host }) => host.shadowRoot!.delegatesFocus,
  ({ host, first }) => {
    host.focus();
    return isFocused(first) && first.matches(':focus') && host.matches(':focus:focus-within');
  },
  ({ document }) => {
    const other = document.body.appendChild(createElement(document));
    return attempt(() => other.attachShadow({ mode: 'open' }).activeElement) === null;
  },
  ({ host, first }) => {
    host.blur();
    host.setAttribute('inert', '');
    first.focus();
    host.removeAttribute('inert');
    return !isFocused(first);
  },
  ({ first, second }) => {
    write(second, 'disabled', true);
    const fired = divertEvents(first, () => second.focus());
    first.focus();
    return isFocused(second) && !includes(fired, 'focusin');
  },
];

export function hasFocusDefect(page: Document): boolean {
  const scene = createScene(page);
  return !EXPECTATIONS.every((holds) => holds(scene));
}

function movesAsKnown(keys: FocusKeys, document: Document): boolean {
  // Suites spy on the methods of HTML elements. Those of SVG elements take the same steps.
  const element = document.body.appendChild(document.createElementNS(SVG, 'svg'));
  const fired = divertEvents(element);
  element.focus();
  const isMoved = focusedIn(keys, document) === element;
  element.blur();
  return isMoved && fired.join() === 'focus,focusin,blur,focusout';
}

/** Whether the fields are there, and happy-dom uses them as the repair expects. */
export function hasKnownFocus(common: Keys, page: Document): boolean {
  const keys = focusKeysOf(common, page);
  const { document, host, first } = createScene(page);
  const selector = rewrite(':focus');
  if (!movesAsKnown(keys, document) || first.matches(selector)) return false;
  feign(keys, createPatcher('instances'), first, 'focus');
  setFocused(keys, document, first);
  write(host.shadowRoot!, keys.delegatesFocus, true);
  return (
    first.matches(selector) && document.activeElement === host && host.shadowRoot!.delegatesFocus
  );
}
