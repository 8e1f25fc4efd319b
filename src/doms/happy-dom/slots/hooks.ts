// Where happy-dom changes an assignment, or fires `slotchange` by itself.
import type { Win } from '../../../core/dom';
import { attempt, isObject, prototypeOf, write } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { fieldsOf, keyOf } from '../internals';
import type { Scope } from '../mutations';
import { parentOf, rootOf, shadowRootOf } from '../mutations/nodes';
import { currentOperation, operate, type Operation } from '../mutations/operation';
import { nodePrototypeOf, type Observer } from '../mutations/primitives';
import { override, wrap } from '../mutations/wrap';
import { isSlot, manuallyAssignedNodesOf, manualSlotOf, type SlotKeys } from './assignment';
import { filled, inserted, removing, slotRenamed, slottableRenamed, type Slots } from './changes';
import { silently } from './silence';
import { awaken, importing, noteDocument, noteNew } from './templates';

type Hook = (this: Element, node?: Node) => unknown;

/** happy-dom fires as a host gains or loses a child. */
function hookChildren({ keys }: Slots, patcher: Patcher, scope: Scope, { Element }: Win): void {
  // Optimisation: from version 20, we can spare it the search for a slot to fire at.
  const onSlotChange = attempt(() => keyOf(Element.prototype, 'onSlotChange'));
  if (onSlotChange) {
    return override<Hook>(
      patcher,
      Element.prototype,
      onSlotChange,
      (original) =>
        function (node) {
          if (shadowRootOf(keys, this) && !scope(this)) original.call(this, node);
        },
    );
  }
  for (const key of [keys.appendChild, keys.insertBefore, keys.removeChild]) {
    wrap<Element>(patcher, Element.prototype, key, (parent, _, proceed) => {
      const root = shadowRootOf(keys, parent);
      // The callbacks come at the end of the operation, and so after the silence.
      return root ? operate(() => silently(root, proceed)) : proceed();
    });
  }
}

/** From version 17, it also fires as a host is connected. */
function hookConnection({ keys, signal }: Slots, patcher: Patcher, { Element }: Win): void {
  override<Hook>(
    patcher,
    Element.prototype,
    keys.connectedToDocument,
    (original) =>
      function () {
        const root = shadowRootOf(keys, this);
        awaken(keys, this, root, signal);
        return root ? silently(root, () => original.call(this)) : original.call(this);
      },
  );
}

/** happy-dom forgets a node's manual assignment as it removes the node. */
function keepManualAssignments({ keys }: Slots, patcher: Patcher, scope: Scope, window: Win): void {
  wrap<Node>(patcher, nodePrototypeOf(window), keys.removeChild, (parent, parameters, proceed) => {
    const node = parameters[0] as Node;
    const slot = isObject(node) && manualSlotOf(keys, node);
    if (!slot || !scope(parent)) return proceed();
    const nodes = manuallyAssignedNodesOf(keys, slot).slice();
    return operate(() => {
      const result = proceed();
      write(node, keys.assignedToSlot, slot);
      write(slot, keys.assignedNodes, nodes);
      return result;
    });
  });
}

function attributeChanged(
  state: Slots,
  element: Element,
  name: string,
  from: string,
  to: string,
): void {
  if (from === to) return;
  if (name === 'slot') slottableRenamed(state, element, from, to);
  if (name === 'name' && isSlot(state.keys, element)) slotRenamed(state, element, from);
}

function hookAttributes(state: Slots, patcher: Patcher, window: Win): void {
  const { keys } = state;
  const valueOf = (attribute: Attr | null): string =>
    (attribute && (fieldsOf(attribute)[keys.value] as string)) || '';
  function hook(prototype: object, name: string, treeOf: (node: Node) => Node | undefined): void {
    for (const key of [keys.onSetAttribute, keys.onRemoveAttribute]) {
      wrap<Element>(patcher, prototype, key, (element, parameters, proceed) => {
        const attribute = parameters[0] as Attr;
        if (fieldsOf(attribute)[keys.name] !== name) return proceed();
        const isSet = key === keys.onSetAttribute;
        const from = valueOf(isSet ? parameters[1] : attribute);
        // What happy-dom reports to mutation observers comes first.
        const result = silently(treeOf(element), proceed);
        attributeChanged(state, element, name, from, isSet ? valueOf(attribute) : '');
        return result;
      });
    }
  }
  hook(window.HTMLSlotElement.prototype, 'name', (slot) => rootOf(keys, slot));
  hook(window.Element.prototype, 'slot', (element) => {
    const parent = parentOf(keys, element);
    return parent ? shadowRootOf(keys, parent) : undefined;
  });
  // happy-dom does not tell the element of this.
  wrap<Attr>(patcher, window.Attr.prototype, 'value', (attribute, _, proceed) => {
    const ownerElement = fieldsOf(attribute)[keys.ownerElement] as Element | null;
    const name = fieldsOf(attribute)[keys.name] as string;
    const from = valueOf(attribute);
    proceed();
    if (ownerElement) attributeChanged(state, ownerElement, name, from, valueOf(attribute));
  });
}

function noteParsed(keys: SlotKeys, element: Element, operation: Operation | undefined): void {
  if (!operation || !isSlot(keys, element)) return;
  operation.parsedSlots ||= new Set();
  operation.parsedSlots.add(element);
}

export function hookChanges(state: Slots, patcher: Patcher, scope: Scope, window: Win): Observer {
  const { keys } = state;
  hookChildren(state, patcher, scope, window);
  hookConnection(state, patcher, window);
  keepManualAssignments(state, patcher, scope, window);
  hookAttributes(state, patcher, window);
  wrap(patcher, prototypeOf(window.document)!, 'importNode', (_, __, proceed) =>
    importing(proceed),
  );

  // Up to version 19, an upgrade makes a new element, and gives it the children of the old one.
  let created: Element[] | undefined;
  wrap(patcher, window.CustomElementRegistry.prototype, 'define', (_, __, proceed) => {
    const outer = created;
    created = [];
    try {
      return proceed();
    } finally {
      for (const element of created) filled(state, element);
      created = outer;
    }
  });
  return {
    inserted(node, parent) {
      if (currentOperation()!.parsed === node) noteDocument(keys, node, parent);
      inserted(state, node, parent);
    },
    removing: (node, parent) => removing(state, node, parent),
    created(element, operation, document) {
      noteParsed(keys, element, operation);
      noteDocument(keys, element, document);
      created?.push(element);
      noteNew(keys, element);
    },
    cloned(copy, node) {
      noteNew(keys, copy, node);
      filled(state, copy);
    },
  };
}
