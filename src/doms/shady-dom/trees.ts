// Reads ShadyDOM's trees, and the flat one that the engine has.
import { isDetached, isNode, type Dom } from '../../core/dom';
import { nameOf, type Markup } from '../../html/markup';
import { includes } from '../../support/arrays';
import { attempt, read } from '../../support/objects';
import { hostOf } from '../native/ancestry';
import { isSlot, noteOf, SHADY, type ShadyTarget } from './internals';

/** A node that another frame has made has only the engine's members, and perhaps a note. */
function step(node: Node, name: string): Node | null {
  const noted = read(noteOf(node), name);
  if (noted !== undefined) return noted as Node | null;
  return read(node, SHADY + name in node ? SHADY + name : name) as Node | null;
}

export const engineParentOf = (node: ShadyTarget): Node | null =>
  (node.__shady_native_parentNode as Node | null) ||
  (isNode(node) && !(SHADY + 'parentNode' in node) && node.parentNode) ||
  null;

export const hasNotedChildren = (node: EventTarget): boolean =>
  noteOf(node).firstChild !== undefined;

/** Where a method that ShadyDOM does not patch has taken a node, whose note is then out of date. */
export function movedTo(node: EventTarget): Node | null {
  const parent = noteOf(node).parentNode && engineParentOf(node);
  // Nodes that it has taken from a fragment stay there until they are rendered.
  return parent && parent.nodeType !== 11 && !hasNotedChildren(parent) ? parent : null;
}

export const parentOf = (node: Node): Node | null => movedTo(node) || step(node, 'parentNode');

const isRenderedIn = (node: Node, ancestor: EventTarget): boolean =>
  includes<EventTarget>(chain(node, engineParentOf), ancestor);

/** Whether such a method has put it where nodes of several trees may meet. Its own is then unknown. */
export function isStray(node: Node): boolean {
  // The engine's getter refuses a root.
  const parent = !hostOf(node) && engineParentOf(node);
  if (!parent || !hasNotedChildren(parent)) return false;
  const noted = noteOf(node).parentNode;
  return !noted || !(isSlot(noted) || isRenderedIn(node, hostOf(noted) || noted));
}

/** Its root, or the stray above which nothing is known. */
export const topOf = (node: Node): Node =>
  chain(node, (each) => (isStray(each) ? null : parentOf(each))).pop()!;

/** A stray may be in any tree but that of a host which is not around it. */
const mayBeUnder = (top: Node, root: Node): boolean =>
  isStray(top) && isRenderedIn(top, hostOf(root) || top);

/** In doubt it is, which leaves the two to the engine. */
export function isInTreeOf(node: Node, other: Node): boolean {
  const [top, otherTop] = [topOf(node), topOf(other)];
  return top === otherTop || mayBeUnder(top, otherTop) || mayBeUnder(otherTop, top);
}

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
  // To a click, a link of SVG's is like any other.
  nameOf: (target) => ((target as Element).localName === 'a' ? 'a' : nameOf(target)),
  attributeOf: (element, name) =>
    element.getAttribute(name) ?? element.getAttribute('xlink:' + name),
  parentOf,
  childrenOf: (node) => childrenOf(node).filter((child) => child.nodeType === 1) as Element[],
  isConnected: (node) => !isDetached(node),
};

/** The nodes that the engine takes an event to, from its target up. */
export const enginePath = ({ emulation }: Dom, target: EventTarget | null): EventTarget[] =>
  chain(target, emulation!.engineParent);
