import { includes } from '../support/arrays';
import { prototypeOf } from '../support/objects';

const CDATA_SECTION_NODE = 4;

/** https://dom.spec.whatwg.org/#slotable-name. It is null for what is neither element nor text. */
function slottableName(node: Node): string | null {
  // A form's control can hide the form's own `slot`, or its method.
  const { getAttribute } = prototypeOf(node) as Partial<Element>;
  if (getAttribute) return getAttribute.call(node, 'slot') || '';
  return node.nodeType <= CDATA_SECTION_NODE ? '' : null;
}

/** https://dom.spec.whatwg.org/#find-a-slot, for a child of the root's host. */
export function findSlot(root: ShadowRoot | null, node: EventTarget): EventTarget | null {
  if (!root) return null;
  const name = slottableName(node as Node);
  const isManual = root.slotAssignment === 'manual';
  const slots = root.querySelectorAll('slot');
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index]!;
    // An SVG element can be called slot too.
    if (!slot.assignedNodes) continue;
    // Optimisation: a slot may have thousands of nodes, so the name decides where it can.
    if (
      isManual ? includes(slot.assignedNodes(), node) : (slot.getAttribute('name') || '') === name
    )
      return slot;
  }
  return null;
}
