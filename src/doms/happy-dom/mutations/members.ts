// The members that make several insertions or removals. Each call becomes one operation.
import { PRIVATE_TYPE, type Win } from '../../../core/dom';
import { HTML } from '../../../html/markup';
import { includes, toArray } from '../../../support/arrays';
import { isObject, prototypeOf, read } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { repairedFor } from '../windows';
import { isSame, localNameOf, ownerOf, parentOf, type NodeKeys } from './nodes';
import { currentOperation, operate, yielding } from './operation';
import { nodePrototypeOf, type Mutations, type Prepare } from './primitives';
import { override, wrap, type Around } from './wrap';

/** With the classes that they extend, these define all such members. */
const CLASSES = [
  'Document',
  'HTMLAnchorElement',
  'HTMLOptionElement',
  'HTMLTableElement',
  'HTMLTemplateElement',
  'Range',
  'ShadowRoot',
  'Text',
];

const PLAIN_MEMBERS = [
  'caption',
  'deleteContents',
  'extractContents',
  'innerHTML',
  'innerText',
  'insertAdjacentHTML',
  'insertNode',
  'outerHTML',
  'outerText',
  'setHTMLUnsafe',
  'surroundContents',
  'tFoot',
  'tHead',
  'text',
  'textContent',
];

function isInclusiveAncestor(keys: NodeKeys, ancestor: Node, node: Node): boolean {
  for (let each: Node | null | undefined = node; each; each = ownerOf(keys, each)) {
    if (isSame(keys, each, ancestor)) return true;
  }
  return false;
}

/**
 * https://dom.spec.whatwg.org/#converting-nodes-into-a-node takes all of the nodes from their parents
 * before it inserts one. Those that happy-dom will refuse stay where they are.
 */
function gather(keys: NodeKeys, self: Node, parameters: IArguments): void {
  if (parameters.length < 2 || !repairedFor(keys, self, PRIVATE_TYPE)) return;
  for (const node of toArray<Node>(parameters)) {
    const parent = isObject(node) && parentOf(keys, node);
    if (parent && !isInclusiveAncestor(keys, node, self)) {
      (read(parent, keys.removeChild) as (child: Node) => void).call(parent, node);
    }
  }
}

function replace(child: Node, proceed: () => unknown): unknown {
  return operate((operation) => {
    operation.replaced = { child };
    try {
      return proceed();
    } finally {
      operation.replaced = undefined;
    }
  });
}

function wrappersOf(keys: NodeKeys): Record<string, Around<Node>> {
  const addChildren: Around<Node> = (parent, nodes, proceed) =>
    operate(() => {
      gather(keys, parent, nodes);
      return proceed();
    });
  const addSiblings: Around<Node> = (child, nodes, proceed) =>
    parentOf(keys, child) ? addChildren(child, nodes, proceed) : proceed();
  const wrappers: Record<string, Around<Node>> = {
    append: addChildren,
    prepend: addChildren,
    replaceChildren: addChildren,
    before: addSiblings,
    after: addSiblings,
    replaceWith: (child, nodes, proceed) =>
      addSiblings(child, nodes, () => replace(child, proceed)),
  };
  const plain: Around<Node> = (self, _, proceed) =>
    operate((operation) => {
      operation.fillsTemplate ||= localNameOf(keys, self) === 'template';
      return proceed();
    });
  for (const name of PLAIN_MEMBERS) wrappers[name] = plain;
  return wrappers;
}

function prototypesOf(window: Win): object[] {
  const prototypes: object[] = [];
  for (const name of CLASSES) {
    const { prototype } = read(window, name) as { prototype: object };
    for (let each: object | null = prototype; each; each = prototypeOf(each)) {
      if (!includes(prototypes, each)) prototypes.push(each);
    }
  }
  return prototypes;
}

type Create = (this: Document, namespace: unknown, name: unknown, options?: unknown) => Element;

/** A constructor is the page's code, and so is no part of the operation that has it called. */
const createElementOver = ({ keys, observers }: Mutations, original: Create): Create =>
  function (namespace, name) {
    // eslint-disable-next-line prefer-rest-params -- Optimisation: ES5 copies rest parameters.
    const parameters = arguments as never as Parameters<Create>;
    const isCustomName = typeof name === 'string' && name.indexOf('-') > 0;
    // A runner's next window is repaired at its first use.
    if (isCustomName) repairedFor(keys, this);
    const operation = currentOperation();
    const own = operation?.isYielding ? undefined : operation;
    let prepare: Prepare | undefined;
    if (operation && isCustomName && namespace === HTML) {
      // `createElement` passes its options on, even if there are none. The parser passes none.
      const isParsed = !!own && !own.fillsTemplate && parameters.length === 2;
      for (const observer of observers) prepare ||= observer.defer?.(this, name, isParsed);
    }
    let element: Element;
    if (prepare) element = original.call(this, HTML, PRIVATE_TYPE);
    else if (own && (isCustomName || parameters[2]))
      element = yielding(own, () => original.apply(this, parameters));
    else element = original.apply(this, parameters);
    prepare?.(element);
    if (own) own.parsed = element;
    for (const observer of observers) observer.created(element, own, this);
    return element;
  };

function patchCreation(mutations: Mutations, patcher: Patcher, window: Win): void {
  const { observers } = mutations;
  override<Create>(patcher, prototypeOf(window.document)!, 'createElementNS', (original) =>
    createElementOver(mutations, original),
  );
  wrap<Node>(patcher, nodePrototypeOf(window), 'cloneNode', (node, _, proceed) => {
    const operation = currentOperation();
    const copy = (operation ? yielding(operation, proceed) : proceed()) as Node;
    for (const observer of observers) observer.cloned?.(copy, node);
    return copy;
  });
}

export function patchMembers(mutations: Mutations, patcher: Patcher, window: Win): void {
  const { keys } = mutations;
  const wrappers = wrappersOf(keys);
  for (const prototype of prototypesOf(window)) {
    for (const name of Object.keys(wrappers)) {
      const member = Object.getOwnPropertyDescriptor(prototype, name);
      if (member?.set || member?.value) wrap(patcher, prototype, name, wrappers[name]!);
    }
  }
  wrap(patcher, nodePrototypeOf(window), keys.replaceChild, (_, parameters, proceed) =>
    isObject(parameters[1]) ? replace(parameters[1] as Node, proceed) : proceed(),
  );
  patchCreation(mutations, patcher, window);
}
