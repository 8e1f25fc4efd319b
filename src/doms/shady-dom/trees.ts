// Reads ShadyDOM's trees, and the flat one that the engine has.
import type { Dom } from '../../core/dom';
import { nameOf, type Markup } from '../../html/markup';
import { attempt, read } from '../../support/objects';
import { SHADY } from './internals';

/** A node that another frame has made has only the engine's members. */
const step = (node: Node, name: string): Node | null =>
  read(node, SHADY + name in node ? SHADY + name : name) as Node | null;

export const parentOf = (node: Node): Node | null => step(node, 'parentNode');

/** Optimisation: ShadyDOM remembers the root, but throws at a node of another frame. */
export const rootOf = (node: Node): Node =>
  attempt(() => (read(node, SHADY + 'getRootNode') as Node['getRootNode']).call(node)) ||
  chain(node, parentOf).pop()!;

/** What `next` leads to from `first`, which is included. */
export function chain<T>(first: T | null, next: (item: T) => T | null): T[] {
  const items = [];
  for (let item = first; item; item = next(item)) items.push(item);
  return items;
}

export const childrenOf = (node: Node): Node[] =>
  chain(step(node, 'firstChild'), (child) => step(child, 'nextSibling'));

/** Its `querySelectorAll` can be set to ask the engine, which has no slots. */
export function descendantsOf(node: Node, found: Element[] = []): Element[] {
  for (const child of childrenOf(node)) {
    if (child.nodeType === 1) found.push(child as Element);
    descendantsOf(child, found);
  }
  return found;
}

export const SHADY_MARKUP: Markup = {
  nameOf,
  attributeOf: (element, name) => element.getAttribute(name),
  parentOf,
  childrenOf: (node) => childrenOf(node).filter((child) => child.nodeType === 1) as Element[],
  isConnected: (node) => node.isConnected !== false,
};

/** The nodes that the engine takes an event to, from its target up. */
export const enginePath = ({ emulation }: Dom, target: EventTarget | null): EventTarget[] =>
  chain(target, emulation!.engineParent);
