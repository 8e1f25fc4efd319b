// happy-dom constructs the custom elements in a template, in a copy of one, and in a document without a
// window. A browser waits until they are imported or connected. So must their `slotchange`, or a
// listener could change the template, and one that is added at the connection would hear nothing.
import { weakMap } from '../../../support/weak-map';
import { documentOf, fieldsOf, ownWindow } from '../internals';
import { hasCustomName, isConnected, localNameOf, ownerOf, shadowRootOf } from '../mutations/nodes';
import { shadowTreeOf, type Slot, type SlotKeys } from './assignment';

/** The contents of templates, hosts that were copied from them, and those of such a document. */
const inert = /* @__PURE__ */ weakMap<Node, boolean>();
const heldSlots = /* @__PURE__ */ weakMap<ShadowRoot, Set<Slot>>();
let isImporting = false;
/** Optimisation: until there is such a host, all that is connected is in the page. */
let hasStrays = false;

const isPage = (keys: SlotKeys, document: Node): boolean =>
  ownWindow(keys, document)?.document === document;

function isInPage(keys: SlotKeys, node: Node): boolean {
  if (!isConnected(keys, node)) return false;
  if (!hasStrays) return true;
  let top = node;
  for (let next = ownerOf(keys, top); next; next = ownerOf(keys, top)) top = next;
  return isPage(keys, top);
}

/** For an element that is made by a document, or parsed into one of its nodes. */
export function noteDocument(keys: SlotKeys, element: Node, owner: Node): void {
  if (!hasCustomName(keys, element) || isPage(keys, documentOf(keys, owner))) return;
  hasStrays = true;
  inert.set(element, true);
}

/** Whether a node is, or is inside, a custom element that a browser would not have constructed. */
function isDormant(keys: SlotKeys, node: Node): boolean {
  if (isInPage(keys, node)) return false;
  let isInCustomElement = false;
  for (let each: Node | null | undefined = node; each; each = ownerOf(keys, each)) {
    isInCustomElement ||= hasCustomName(keys, each);
    if (inert.get(each)) return isInCustomElement;
  }
  return false;
}

export function noteNew(keys: SlotKeys, node: Node, original?: Node): void {
  if (localNameOf(keys, node) === 'template') {
    const content = fieldsOf(node)[keys.content] as Node | undefined;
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

/** For an element that is being connected. */
export function awaken(
  keys: SlotKeys,
  host: Node,
  root: ShadowRoot | undefined,
  signal: (slot: Slot) => void,
): void {
  if (!root && !hasStrays) return;
  if (inert.get(host) && isInPage(keys, host)) inert.set(host, false);
  const slots = root && heldSlots.get(root);
  if (!slots) return;
  heldSlots.set(root, undefined);
  slots.forEach((slot) => signal(slot));
}
