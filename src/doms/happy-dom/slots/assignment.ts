// https://dom.spec.whatwg.org/#finding-slots-and-slotables

import type { WeakStore } from '../../../support/weak-map';
import { fieldsOf } from '../internals';
import { attributeOf } from '../markup';
import {
  childrenOf,
  DOCUMENT_FRAGMENT_NODE,
  ELEMENT_NODE,
  findDescendant,
  forEachElement,
  hostOf,
  isSame,
  localNameOf,
  parentOf,
  rootOf,
  TEXT_NODE,
  typeOf,
  type NodeKeys,
} from '../mutations/nodes';

export const SLOT_SYMBOLS = [
  'assignedNodes',
  'assignedToSlot',
  'connectedToDocument',
  'onRemoveAttribute',
  'onSetAttribute',
] as const;

export type SlotKeys = NodeKeys & Record<(typeof SLOT_SYMBOLS)[number] | 'content', symbol>;

export type Slot = HTMLSlotElement;

/** Optimisation: without it, each change would take a walk of the tree and of the host's children. */
export interface Index {
  /** The slots of a shadow tree by name. */
  slots: Map<string, Set<Slot>>;
  /** The names of the host's slottables, if they have been read since they last changed. */
  names: Set<string> | undefined;
}

/** It lasts as long as the patches that keep its indexes current. */
export interface Assignment {
  keys: SlotKeys;
  indexes: WeakStore<ShadowRoot, Index>;
}

/** An SVG element can be called slot too. */
export const isSlot = (keys: SlotKeys, node: Node): node is Slot =>
  localNameOf(keys, node) === 'slot' && keys.assignedNodes in node;

export const isSlottable = (keys: SlotKeys, node: Node): boolean =>
  typeOf(keys, node) === ELEMENT_NODE || typeOf(keys, node) === TEXT_NODE;

export const slotNameOf = (keys: SlotKeys, slot: Slot): string =>
  attributeOf(keys, slot, 'name') || '';

export const slottableNameOf = (keys: SlotKeys, node: Node): string =>
  (typeOf(keys, node) === ELEMENT_NODE && attributeOf(keys, node as Element, 'slot')) || '';

export const isManual = (keys: SlotKeys, root: ShadowRoot): boolean =>
  fieldsOf(root)[keys.slotAssignment] === 'manual';

/** The shadow tree that a node is in. */
export function shadowTreeOf(keys: SlotKeys, node: Node): ShadowRoot | undefined {
  const root = rootOf(keys, node) as ShadowRoot;
  return typeOf(keys, root) === DOCUMENT_FRAGMENT_NODE && hostOf(keys, root) ? root : undefined;
}

/** The slots among a node and its descendants, in tree order. */
export function slotsIn(keys: SlotKeys, node: Node): Slot[] {
  const slots: Slot[] = [];
  forEachElement(keys, node, 'tree', (element) => {
    if (isSlot(keys, element)) slots.push(element);
  });
  return slots;
}

export function addToIndex({ slots }: Index, slot: Slot, name: string): void {
  slots.set(name, (slots.get(name) || new Set<Slot>()).add(slot));
}

export function indexOf({ keys, indexes }: Assignment, root: ShadowRoot): Index {
  const found = indexes.get(root);
  if (found) return found;
  const index: Index = { slots: new Map(), names: undefined };
  for (const slot of slotsIn(keys, root)) addToIndex(index, slot, slotNameOf(keys, slot));
  indexes.set(root, index);
  return index;
}

/** The first slot of a name in tree order, other than those that are `excepted`. */
export function slotNamed(
  assignment: Assignment,
  root: ShadowRoot,
  name: string,
  excepted?: Set<Node>,
): Slot | undefined {
  const named = indexOf(assignment, root).slots.get(name);
  if (!named) return undefined;
  if (named.size > 1) {
    const isIt = (node: Element): boolean => named.has(node as Slot) && !excepted?.has(node);
    return findDescendant(assignment.keys, root, isIt) as Slot | undefined;
  }
  const only = named.values().next().value;
  return only && excepted?.has(only) ? undefined : only;
}

function hasSlottableNamed(assignment: Assignment, root: ShadowRoot, name: string): boolean {
  const { keys } = assignment;
  const children = childrenOf(keys, hostOf(keys, root));
  // Nothing is kept for an empty host: happy-dom gives a copy its children without a word.
  if (!children.length) return false;
  const index = indexOf(assignment, root);
  if (!index.names) {
    index.names = new Set();
    for (const node of children)
      if (isSlottable(keys, node)) index.names.add(slottableNameOf(keys, node));
  }
  return index.names.has(name);
}

/** We keep these two in happy-dom's own fields. */
export const manuallyAssignedNodesOf = (keys: SlotKeys, slot: Slot): Node[] =>
  fieldsOf(slot)[keys.assignedNodes] as Node[];

export const manualSlotOf = (keys: SlotKeys, node: Node): Slot | null =>
  fieldsOf(node)[keys.assignedToSlot] as Slot | null;

/** https://dom.spec.whatwg.org/#find-a-slot, for a child of the root's host */
export function findSlot(assignment: Assignment, root: ShadowRoot, node: Node): Slot | undefined {
  const { keys } = assignment;
  if (!isSlottable(keys, node)) return undefined;
  if (!isManual(keys, root)) return slotNamed(assignment, root, slottableNameOf(keys, node));
  const slot = manualSlotOf(keys, node);
  return slot && rootOf(keys, slot) === root ? slot : undefined;
}

/** https://dom.spec.whatwg.org/#find-slotables */
export function findSlottables(assignment: Assignment, slot: Slot): Node[] {
  const { keys } = assignment;
  const root = shadowTreeOf(keys, slot);
  if (!root) return [];
  if (isManual(keys, root)) {
    const nodes = manuallyAssignedNodesOf(keys, slot);
    return nodes.filter((node) => isSame(keys, parentOf(keys, node), hostOf(keys, root)));
  }
  const name = slotNameOf(keys, slot);
  if (slotNamed(assignment, root, name) !== slot) return [];
  return childrenOf(keys, hostOf(keys, root)).filter(
    (node) => isSlottable(keys, node) && slottableNameOf(keys, node) === name,
  );
}

/** Optimisation: this tells whether `findSlottables` would find any, without making the list. */
export function hasSlottables(
  assignment: Assignment,
  root: ShadowRoot,
  slot: Slot,
  name = slotNameOf(assignment.keys, slot),
): boolean {
  if (isManual(assignment.keys, root)) return findSlottables(assignment, slot).length > 0;
  return hasSlottableNamed(assignment, root, name) && slotNamed(assignment, root, name) === slot;
}

/** https://dom.spec.whatwg.org/#find-flattened-slotables */
export function findFlattenedSlottables(assignment: Assignment, slot: Slot): Node[] {
  const { keys } = assignment;
  const result: Node[] = [];
  if (!shadowTreeOf(keys, slot)) return result;
  const assigned = findSlottables(assignment, slot);
  for (const node of assigned.length ? assigned : childrenOf(keys, slot)) {
    if (isSlot(keys, node) && shadowTreeOf(keys, node)) {
      for (const each of findFlattenedSlottables(assignment, node)) result.push(each);
    } else if (isSlottable(keys, node)) {
      result.push(node);
    }
  }
  return result;
}
