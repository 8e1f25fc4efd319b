// Reads happy-dom's trees by its own fields, as components override the public members.
import type { Win } from '../../../core/dom';
import { createElement } from '../../../support/create';
import { fieldsOf, keyOf, publicTarget, type Keys } from '../internals';

/** Adds the symbols of these descriptions that a sample has. It throws if one is missing. */
export function withKeys<Known extends Keys, Name extends string>(
  keys: Known,
  sample: object,
  names: readonly Name[],
): Known & Record<Name, symbol> {
  const more = {} as Record<Name, symbol>;
  for (const name of names) more[name] = keyOf(sample, name);
  return Object.assign(more, keys);
}

const NODE_SYMBOLS = [
  'appendChild',
  'connectedToNode',
  'elementArray',
  'insertBefore',
  'nodeArray',
  'removeChild',
  'replaceChild',
  'rootNode',
] as const;

export type NodeKeys = Keys & Record<(typeof NODE_SYMBOLS)[number], symbol>;

export const nodeKeysOf = ({ document }: Win, keys: Keys): NodeKeys =>
  withKeys(keys, createElement(document), NODE_SYMBOLS);

export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
export const DOCUMENT_FRAGMENT_NODE = 11;

export const typeOf = (keys: NodeKeys, node: Node): number =>
  fieldsOf(node)[keys.nodeType] as number;

export const localNameOf = (keys: NodeKeys, element: Node): string =>
  (fieldsOf(element)[keys.localName] as string | null) || '';

export const hasCustomName = (keys: NodeKeys, element: Node): boolean =>
  localNameOf(keys, element).indexOf('-') > 0;

export const isConnected = (keys: NodeKeys, node: Node): boolean =>
  fieldsOf(node)[keys.isConnected] === true;

/** The host of a shadow root. */
export const hostOf = (keys: NodeKeys, fragment: Node): Element =>
  fieldsOf(fragment)[keys.host] as Element;

export const childrenOf = (keys: NodeKeys, node: Node): Node[] =>
  fieldsOf(node)[keys.nodeArray] as Node[];

export const shadowRootOf = (keys: NodeKeys, node: Node): ShadowRoot | undefined =>
  (fieldsOf(node)[keys.shadowRoot] as ShadowRoot | null) || undefined;

/** For a form or a select, it may be the object behind the proxy. */
export const parentOf = (keys: NodeKeys, node: Node): Node | null =>
  fieldsOf(node)[keys.parentNode] as Node | null;

export function isSame(keys: NodeKeys, a: Node | null, b: Node): boolean {
  return a === b || (!!a && publicTarget(keys, a) === publicTarget(keys, b));
}

export function rootOf(keys: NodeKeys, node: Node): Node {
  let root = node;
  for (let parent = parentOf(keys, root); parent; parent = parentOf(keys, root)) root = parent;
  return root;
}

/** The parent, or else the host. */
export const ownerOf = (keys: NodeKeys, node: Node): Node | null | undefined =>
  typeOf(keys, node) === DOCUMENT_FRAGMENT_NODE ? hostOf(keys, node) : parentOf(keys, node);

const childElementsOf = (keys: NodeKeys, node: Node): Element[] =>
  fieldsOf(node)[keys.elementArray] as Element[];

/** The first element in tree order that matches. */
export function findDescendant(
  keys: NodeKeys,
  node: Node,
  matches: (element: Element) => boolean,
): Element | undefined {
  for (const child of childElementsOf(keys, node)) {
    const found = matches(child) ? child : findDescendant(keys, child, matches);
    if (found) return found;
  }
  return undefined;
}

/** Visits the elements among a node and its descendants, in the order of that name. */
export function forEachElement(
  keys: NodeKeys,
  node: Node,
  order: 'tree' | 'shadow-including',
  visit: (element: Element) => void,
): void {
  if (typeOf(keys, node) === ELEMENT_NODE) {
    visit(node as Element);
    const root = order === 'shadow-including' && shadowRootOf(keys, node);
    if (root) forEachElement(keys, root, order, visit);
  }
  for (const child of childElementsOf(keys, node)) forEachElement(keys, child, order, visit);
}
