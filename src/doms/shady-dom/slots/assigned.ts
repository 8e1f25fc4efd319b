// What a slot reports. ShadyDOM counts comments and fallback content as assigned.
import { read } from '../../../support/objects';
import type { Installing } from '../../adapter';
import { supplyAssignedElements } from '../../native/assigned-elements';
import { isSlot, noteOf, SHADY, type Shady } from '../internals';
import { patchCopies } from '../prototypes';
import { childrenOf, parentOf, rootOf } from '../trees';

type AssignedNodes = HTMLSlotElement['assignedNodes'];

export const isSlottable = ({ nodeType }: Node): boolean => nodeType === 1 || nodeType === 3;

/** https://dom.spec.whatwg.org/#slot-assigned-nodes, as of the last render. */
export const assignedNodesOf = (slot: Node): Node[] =>
  (noteOf(slot).assignedNodes || []).filter((node) => isSlottable(node) && parentOf(node) !== slot);

export const isInShadyTree = (shady: Shady, node: Node): boolean => shady.isShadyRoot(rootOf(node));

export function patchAssigned(installing: Installing, shady: Shady): void {
  const { patcher, global } = installing;
  // Where the engine has no slots, they are unknown elements.
  const { prototype } = global.HTMLSlotElement || global.HTMLUnknownElement;
  const render = read(prototype, SHADY + 'assignedNodes') as AssignedNodes;
  const isShadySlot = (node: Node): boolean => isSlot(node) && isInShadyTree(shady, node);

  /** https://dom.spec.whatwg.org/#find-flattened-slotables */
  function collect(slot: Node, flatten: boolean | undefined, found: Node[]): Node[] {
    render.call(slot);
    const assigned = assignedNodesOf(slot);
    if (!flatten) return assigned;
    for (const node of assigned.length ? assigned : childrenOf(slot).filter(isSlottable)) {
      if (isShadySlot(node)) collect(node, flatten, found);
      else found.push(node);
    }
    return found;
  }

  patchCopies<AssignedNodes>(
    installing,
    shady,
    'assignedNodes',
    (original) =>
      function (this: Node, options) {
        return isShadySlot(this)
          ? collect(this, options?.flatten, [])
          : original.call(this, options);
      },
  );
  for (const holder of [prototype, shady.Wrapper.prototype]) {
    if ('assignedNodes' in holder) supplyAssignedElements(patcher, holder);
  }
}
