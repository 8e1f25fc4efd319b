// What HTML's rules read of a DOM. Each DOM has its own way to read it unseen and unmisled.

/** How a DOM shows one tree. No method enters a shadow tree, or leaves one. */
export interface Markup {
  /** The local name of an HTML element, and nothing for any other target. */
  nameOf(target: EventTarget): string;
  attributeOf(element: Element, name: string): string | null;
  parentOf(node: Node): Node | null;
  /** Its child elements. */
  childrenOf(node: Node): Element[];
  isConnected(node: Node): boolean;
  /** Optimisation: the only element of an id under a root, where the DOM knows it without a search. */
  knownById?(root: Node, id: string): Element | undefined;
}

export const HTML = 'http://www.w3.org/1999/xhtml';

/** For a DOM whose public members serve. */
export const nameOf = (target: EventTarget): string =>
  (target as Element).namespaceURI === HTML ? (target as Element).localName : '';

export const hasAttribute = (markup: Markup, element: Element, name: string): boolean =>
  markup.attributeOf(element, name) !== null;

export function rootOf(markup: Markup, node: Node): Node {
  let root = node;
  for (let parent = markup.parentOf(root); parent; parent = markup.parentOf(root)) root = parent;
  return root;
}

/** The first element under a node, in tree order, that matches. */
export function findDescendant(
  markup: Markup,
  node: Node,
  matches: (element: Element) => boolean,
): Element | undefined {
  for (const child of markup.childrenOf(node)) {
    const found = matches(child) ? child : findDescendant(markup, child, matches);
    if (found) return found;
  }
  return undefined;
}
