// happy-dom constructs the custom elements in a template, and in a copy of one. A browser waits until
// they are imported or connected. So must their `slotchange`, or a listener could change the template.
import { weakMap } from '../../../support/weak-map';
import { hasCustomName, isConnected, localNameOf, ownerOf, shadowRootOf } from '../mutations/nodes';
import { shadowTreeOf, type Slot, type SlotKeys } from './assignment';

/** The contents of templates, and hosts that were copied from them. */
const inert = /* @__PURE__ */ weakMap<Node, boolean>();
const heldSlots = /* @__PURE__ */ weakMap<ShadowRoot, Set<Slot>>();
let isImporting = false;

/** Whether a node is, or is inside, a custom element that a browser would not have constructed. */
function isDormant(keys: SlotKeys, node: Node): boolean {
  if (isConnected(keys, node)) return false;
  let isInCustomElement = false;
  for (let each: Node | null | undefined = node; each; each = ownerOf(keys, each)) {
    isInCustomElement ||= hasCustomName(keys, each);
    if (inert.get(each)) return isInCustomElement;
  }
  return false;
}

export function noteNew(keys: SlotKeys, node: Node, original?: Node): void {
  if (localNameOf(keys, node) === 'template') {
    const { content } = node as HTMLTemplateElement;
    if (content) inert.set(content, true);
  } else if (original && !isImporting && shadowRootOf(keys, node) && isDormant(keys, original)) {
    inert.set(node, true);
  }
}

export function importing(proceed: () => unknown): unknown {
  const wasImporting = isImporting;
  isImporting = true;
  try {
    return proceed();
  } finally {
    isImporting = wasImporting;
  }
}

export function holdIfDormant(keys: SlotKeys, slot: Slot): boolean {
  const root = isDormant(keys, slot) && shadowTreeOf(keys, slot);
  if (root) heldSlots.set(root, (heldSlots.get(root) || new Set<Slot>()).add(slot));
  return !!root;
}

/** For a root whose host is being connected. */
export function release(root: ShadowRoot, signal: (slot: Slot) => void): void {
  if (inert.get(root.host)) inert.set(root.host, false);
  const slots = heldSlots.get(root);
  if (!slots) return;
  heldSlots.set(root, undefined);
  slots.forEach((slot) => signal(slot));
}
