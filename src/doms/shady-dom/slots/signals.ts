// https://dom.spec.whatwg.org/#signaling-slot-change
// ShadyDOM fires `slotchange` as it renders, if a slot has gained or lost any node at all. It does not
// bubble, and is repeated at each slot further on. We fire the Standard's one event in its place.
import { find, haveSameItems } from '../../../support/arrays';
import { read } from '../../../support/objects';
import { weakMap } from '../../../support/weak-map';
import type { Installing } from '../../adapter';
import { isSlot, NATIVE, noteOf, SHADY, type Shady } from '../internals';
import { patchCopies } from '../prototypes';
import { descendantsOf, rootOf } from '../trees';
import { assignedNodesOf, isInShadyTree, isSlottable } from './assigned';

type Signal = (slot: Node) => void;
type Dispatch = EventTarget['dispatchEvent'];

/** Each slot's assigned nodes, as the page was last told of them. */
const reported = /* @__PURE__ */ weakMap<Node, Node[]>();

const remember = (slot: Node): void => reported.set(slot, assignedNodesOf(slot));
const hasNodes = (slot: Node): boolean => !!reported.get(slot)?.length;

function rememberAll(tree: Node): void {
  for (const element of descendantsOf(tree)) {
    const { root } = noteOf(element);
    if (root) rememberAll(root);
    if (isSlot(element)) remember(element);
  }
}

/** ShadyDOM's queue gives the microtask, and lets its `flush()` deliver at once, as it always has. */
function createSignal({ global }: Installing, shady: Shady): Signal {
  const signalled: Node[] = [];
  const isSignalled = weakMap<Node, boolean>();
  let isDue = false;
  function deliver(): void {
    // Another's callback may throw from here, and the next signal must then ask again.
    isDue = false;
    shady.flush();
    const slots = signalled.splice(0);
    slots.forEach((slot) => isSignalled.set(slot, false));
    slots.forEach(remember);
    for (const slot of slots) {
      const event = new global.Event('slotchange', { bubbles: true });
      (read(slot, SHADY + 'dispatchEvent') as Dispatch).call(slot, event);
    }
  }
  return (slot) => {
    if (!isDue) shady.enqueue(deliver);
    isDue = true;
    if (!isSignalled.get(slot)) signalled.push(slot);
    isSignalled.set(slot, true);
  };
}

function hasChanged(slot: Node): boolean {
  const before = reported.get(slot);
  // One that we have never seen is new, unless ShadyDOM tells of it for having lost its nodes.
  if (!before && !noteOf(slot).assignedNodes?.length) return true;
  return !haveSameItems(before || [], assignedNodesOf(slot));
}

const nameIn = (node: Node, attribute: string): string =>
  (node as Element).getAttribute?.(attribute) || '';

/** Optimisation: each root's slots, until one may have come or gone. */
const knownSlots = /* @__PURE__ */ weakMap<Node, Node[]>();

/** https://dom.spec.whatwg.org/#find-a-slot */
function findSlot(root: Node, node: Node): Node | undefined {
  const { assignedSlot } = noteOf(node);
  if (assignedSlot) return assignedSlot;
  const slots = knownSlots.get(root) || descendantsOf(root).filter(isSlot);
  knownSlots.set(root, slots);
  return find(slots, (slot) => nameIn(slot, 'name') === nameIn(node, 'slot'));
}

/** A fragment has given its nodes away by now. */
const mayHaveSlots = (node: Node): boolean =>
  node.nodeType === 11 || isSlot(node) || descendantsOf(node).some(isSlot);

function forgetSlots(parent: Node, moved: Node): void {
  const root = rootOf(parent);
  if (knownSlots.get(root) && mayHaveSlots(moved)) knownSlots.set(root, undefined);
}

/** The slots that this change signals, of which a render may show nothing. */
function slotsTouched(shady: Shady, parent: Node, node: Node, isRemoval: boolean): Node[] {
  const { root } = noteOf(parent);
  const slot = isRemoval && root && isSlottable(node) && findSlot(root, node);
  const slots = slot ? [slot] : [];
  if (!(isRemoval || isSlot(parent)) || !isInShadyTree(shady, parent)) return slots;
  if (isSlot(parent) && !hasNodes(parent)) slots.push(parent);
  return isRemoval ? slots.concat([node].concat(descendantsOf(node)).filter(hasNodes)) : slots;
}

function watchChanges(installing: Installing, shady: Shady, signal: Signal): void {
  for (const name of ['insertBefore', 'removeChild']) {
    patchCopies<(this: Node, ...nodes: Node[]) => Node>(
      installing,
      shady,
      name,
      (original) =>
        function (...parameters) {
          const node = parameters[0];
          const isOurs = installing.realm.isInstalled && node?.nodeType;
          const slots = isOurs ? slotsTouched(shady, this, node, name === 'removeChild') : [];
          const result = original.apply(this, parameters);
          if (isOurs) forgetSlots(this, node);
          slots.forEach(signal);
          return result;
        },
    );
  }
}

export function patchSignals(installing: Installing, shady: Shady): void {
  const { patcher, realm, global } = installing;
  const signal = createSignal(installing, shady);
  rememberAll(global.document);
  watchChanges(installing, shady, signal);
  patcher.method<Dispatch>(
    (global.HTMLSlotElement || global.Element).prototype,
    NATIVE + 'dispatchEvent',
    (original) =>
      function (this: Node, event) {
        const isShadys = realm.isInstalled && event.type === 'slotchange' && isSlot(this);
        if (!isShadys) return original.call(this, event);
        if (hasChanged(this)) signal(this);
        remember(this);
        return true;
      },
  );
}
