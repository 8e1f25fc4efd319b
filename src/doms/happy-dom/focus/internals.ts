// Where happy-dom keeps the focus, and what its selectors read.
import { createElement } from '../../../support/create';
import { fieldsOf, keyOf, type Keys } from '../internals';

type Name =
  'activeElement' | 'attributes' | 'clearCache' | 'delegatesFocus' | 'disconnectedFromDocument';

export type FocusKeys = Keys & Record<Name, symbol>;

/** It throws if one is missing. */
export function focusKeysOf(keys: Keys, document: Document): FocusKeys {
  const host = createElement(document);
  const more = Object.create(keys) as FocusKeys;
  more.activeElement = keyOf(document, 'activeElement');
  more.clearCache = keyOf(document, 'clearCache');
  more.disconnectedFromDocument = keyOf(host, 'disconnectedFromDocument');
  more.attributes = keyOf(host, 'attributes');
  more.delegatesFocus = keyOf(host.attachShadow({ mode: 'open' }), 'delegatesFocus');
  return more;
}

/** The element that has the focus, however deep in shadow trees. */
export function focusedIn(keys: FocusKeys, document: Document): Element | null {
  const focused = fieldsOf(document)[keys.activeElement] as Element | null;
  return focused && fieldsOf(focused)[keys.isConnected] ? focused : null;
}

/** happy-dom keeps the result of each query on a connected node until this is called. */
export const forgetQueries = (keys: FocusKeys, document: Document): void =>
  (fieldsOf(document)[keys.clearCache] as () => void).call(document);

export function setFocused(keys: FocusKeys, document: Document, element: Element | null): void {
  fieldsOf(document)[keys.activeElement] = element;
  forgetQueries(keys, document);
}
