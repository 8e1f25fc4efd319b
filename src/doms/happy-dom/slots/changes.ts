// Keeps the indexes current, and signals each slot for which the Standard's "assign slottables" would.
// Where one change touches several slots, they are signalled in Chromium's order.
import { childrenOf, hostOf, parentOf, shadowRootOf } from '../mutations/nodes';
import { currentOperation } from '../mutations/operation';
import {
  addToIndex,
  findSlot,
  hasSlottables,
  indexOf,
  isManual,
  isSlot,
  shadowTreeOf,
  slotNamed,
  slotNameOf,
  slotsIn,
  type Assignment,
  type Slot,
} from './assignment';

export interface Slots extends Assignment {
  /** https://dom.spec.whatwg.org/#signal-a-slot-change */
  signal(slot: Slot | undefined): void;
}

function forgetNames({ indexes }: Slots, root: ShadowRoot): void {
  const index = indexes.get(root);
  if (index) index.names = undefined;
}

/** A host has gained or lost a child, or a slot some of its fallback content. */
function childrenChanged(state: Slots, node: Node, parent: Node): void {
  const { keys } = state;
  const root = shadowRootOf(keys, parent);
  if (root) {
    forgetNames(state, root);
    state.signal(findSlot(state, root, node));
  }
  // In a browser, a parsed slot has its content before it is inserted.
  if (!isSlot(keys, parent) || currentOperation()!.parsedSlots?.has(parent)) return;
  const tree = shadowTreeOf(keys, parent);
  if (tree && !hasSlottables(state, tree, parent)) state.signal(parent);
}

/**
 * For slots that are coming or going, and are in the index: signals each that has nodes, and the one
 * that has those nodes without them.
 */
function slotsChanged(state: Slots, root: ShadowRoot, slots: Slot[], formerName?: string): void {
  const own = new Set(slots);
  for (const slot of slots) {
    const name = formerName ?? slotNameOf(state.keys, slot);
    if (!hasSlottables(state, root, slot, name)) continue;
    state.signal(slot);
    if (!isManual(state.keys, root)) state.signal(slotNamed(state, root, name, own));
  }
}

function addSlots(state: Slots, root: ShadowRoot, slots: Slot[]): void {
  for (const slot of slots) addToIndex(indexOf(state, root), slot, slotNameOf(state.keys, slot));
  slotsChanged(state, root, slots);
}

function removeSlots(state: Slots, root: ShadowRoot, slots: Slot[], formerName?: string): void {
  slotsChanged(state, root, slots, formerName);
  const byName = indexOf(state, root).slots;
  for (const slot of slots) {
    const name = formerName ?? slotNameOf(state.keys, slot);
    if (byName.get(name)?.delete(slot) && !byName.get(name)!.size) byName.delete(name);
  }
}

/** The shadow tree of a node's parent, unless the slots in the node can make no difference there. */
function treeToUpdate({ keys, indexes }: Slots, node: Node, parent: Node): ShadowRoot | undefined {
  if (!childrenOf(keys, node).length && !isSlot(keys, node)) return undefined;
  const root = shadowTreeOf(keys, parent);
  // Optimisation: a tree gets no index until its host has a child.
  return root && (childrenOf(keys, hostOf(keys, root)).length || indexes.get(root))
    ? root
    : undefined;
}

/** https://dom.spec.whatwg.org/#concept-node-insert */
export function inserted(state: Slots, node: Node, parent: Node): void {
  const root = treeToUpdate(state, node, parent);
  if (root) addSlots(state, root, slotsIn(state.keys, node));
  childrenChanged(state, node, parent);
}

/** https://dom.spec.whatwg.org/#concept-node-remove */
export function removing(state: Slots, node: Node, parent: Node): void {
  childrenChanged(state, node, parent);
  const root = treeToUpdate(state, node, parent);
  if (root) removeSlots(state, root, slotsIn(state.keys, node));
}

/** https://dom.spec.whatwg.org/#slotable-name */
export function slottableRenamed(state: Slots, element: Element, from: string, to: string): void {
  const parent = parentOf(state.keys, element);
  const root = parent && shadowRootOf(state.keys, parent);
  if (!root || isManual(state.keys, root)) return;
  forgetNames(state, root);
  state.signal(slotNamed(state, root, from));
  state.signal(slotNamed(state, root, to));
}

/** https://dom.spec.whatwg.org/#slot-name */
export function slotRenamed(state: Slots, slot: Slot, from: string): void {
  const root = shadowTreeOf(state.keys, slot);
  if (!root || isManual(state.keys, root)) return;
  // An index that is made only now knows the slot by its new name.
  addToIndex(indexOf(state, root), slot, from);
  removeSlots(state, root, [slot], from);
  addSlots(state, root, [slot]);
}

/** For a host that happy-dom has given its children without inserting them. */
export function filled(state: Slots, host: Node): void {
  const root = shadowRootOf(state.keys, host);
  if (!root) return;
  forgetNames(state, root);
  for (const slot of slotsIn(state.keys, root)) {
    if (hasSlottables(state, root, slot)) state.signal(slot);
  }
}
