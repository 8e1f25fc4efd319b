// https://html.spec.whatwg.org/#the-slot-element
import { haveSameItems, includes, remove, toArray } from '../../../support/arrays';
import { isObject, write } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { publicTarget } from '../internals';
import type { Scope } from '../mutations';
import { ELEMENT_NODE, typeOf } from '../mutations/nodes';
import { wrap } from '../mutations/wrap';
import {
  findFlattenedSlottables,
  findSlottables,
  isSlottable,
  manuallyAssignedNodesOf,
  manualSlotOf,
  shadowTreeOf,
  slotsIn,
  type Slot,
} from './assignment';
import type { Slots } from './changes';

/** https://html.spec.whatwg.org/#dom-slot-assign */
function assign(state: Slots, slot: Slot, nodes: Node[]): void {
  const { keys } = state;
  const slots = [slot];
  for (const node of nodes) {
    const former = manualSlotOf(keys, node);
    if (former && !includes(slots, former)) slots.push(former);
  }
  const before = slots.map((each) => findSlottables(state, each));

  for (const node of manuallyAssignedNodesOf(keys, slot)) write(node, keys.assignedToSlot, null);
  const assigned: Node[] = [];
  for (const node of nodes) {
    const former = manualSlotOf(keys, node);
    if (former === slot) continue;
    if (former) remove(manuallyAssignedNodesOf(keys, former), node);
    write(node, keys.assignedToSlot, slot);
    assigned.push(node);
  }
  write(slot, keys.assignedNodes, assigned);

  const changed = slots.filter(
    (each, i) => !haveSameItems(before[i]!, findSlottables(state, each)),
  );
  const root = shadowTreeOf(keys, slot);
  if (root && changed.length > 1) {
    for (const each of slotsIn(keys, root)) if (includes(changed, each)) state.signal(each);
  }
  // A node can be taken from a slot of another tree.
  for (const each of changed) state.signal(each);
}

export function patchSlotMembers(
  state: Slots,
  patcher: Patcher,
  scope: Scope,
  prototype: Slot,
): void {
  const { keys } = state;
  function cover(name: string, ours: (slot: Slot, parameters: IArguments) => unknown): void {
    wrap<Slot>(patcher, prototype, name, (slot, parameters, proceed) =>
      scope(slot) ? ours(slot, parameters) : proceed(),
    );
  }
  const nodesOf = (slot: Slot, parameters: IArguments): Node[] =>
    (parameters[0]?.flatten ? findFlattenedSlottables : findSlottables)(state, slot);

  cover('assignedNodes', nodesOf);
  cover('assignedElements', (slot, parameters) =>
    nodesOf(slot, parameters).filter((node) => typeOf(keys, node) === ELEMENT_NODE),
  );
  cover('assign', (slot, parameters) => {
    // A browser throws for any other argument. happy-dom passes over it.
    const nodes = toArray<Node>(parameters).filter(
      (node) => isObject(node) && isSlottable(keys, node),
    );
    assign(
      state,
      slot,
      nodes.map((node) => publicTarget(keys, node) as Node),
    );
  });
}
