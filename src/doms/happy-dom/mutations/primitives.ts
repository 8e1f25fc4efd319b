// Every change of a tree comes down to three methods of happy-dom's `Node`. These patches announce
// each insertion and removal before happy-dom runs any of the page's code for it.
import type { Win } from '../../../core/dom';
import { includes } from '../../../support/arrays';
import { createElement } from '../../../support/create';
import { firstOwnerOf, isObject, read, write } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { fieldsOf, publicTarget } from '../internals';
import { repairedFor } from '../windows';
import { createChange, type Change } from './change';
import {
  childrenOf,
  DOCUMENT_FRAGMENT_NODE,
  isConnected,
  isSame,
  parentOf,
  typeOf,
  type NodeKeys,
} from './nodes';
import { currentOperation, operate, yielding, type Operation } from './operation';
import { override } from './wrap';

export type Prepare = (element: Element) => void;

/** It is told of the changes in every window, repaired or not. */
export interface Observer {
  /** The node is in its place, but happy-dom has not yet marked it as connected. */
  inserted?(node: Node, parent: Node): void;
  /** The node is still in its place. */
  removing?(node: Node, parent: Node): void;
  /** May have a plain element made in place of a custom one. It is asked only during an operation. */
  defer?(document: Document, name: string, isParsed: boolean): Prepare | undefined;
  /** `operation` is there if happy-dom made the element for its own ends, as its parser does. */
  created(element: Element, operation: Operation | undefined, document: Document): void;
  /** It is told of each node of a deep copy, children first. */
  cloned?(copy: Node, node: Node): void;
}

type Primitive = (this: Node, node: Node, second?: unknown, third?: unknown) => unknown;

export interface Mutations {
  keys: NodeKeys;
  observers: Observer[];
}

export const nodePrototypeOf = (window: Win): object =>
  firstOwnerOf(window.document, 'isSameNode')!;

function addChange({ changes }: Operation, parent: Node): Change {
  const change = createChange(parent);
  changes.push(change);
  return change;
}

/** Undefined if the node is no child of the parent. */
function announceRemoval(
  { keys, observers }: Mutations,
  node: Node,
  parent: Node,
  operation: Operation,
): Change | undefined {
  // Version 15 leaves the children of an upgraded element with the old one as their parent.
  if (!isSame(keys, parentOf(keys, node), parent) && !includes(childrenOf(keys, parent), node)) {
    return undefined;
  }
  for (const observer of observers) observer.removing?.(node, parent);
  return addChange(operation, parent);
}

function insert(mutations: Mutations, node: Node, parent: Node, proceed: () => unknown): unknown {
  const { keys, observers } = mutations;
  // Each of a fragment's children comes by here.
  if (typeOf(keys, node) === DOCUMENT_FRAGMENT_NODE) return operate(proceed);
  // A runner's next window is repaired at its first use. No probe inserts into a document.
  if (isConnected(keys, parent) && fieldsOf(parent)[keys.rootNode]) repairedFor(keys, parent);
  return operate((operation) => {
    operation.onInserted = () => {
      const { replaced } = operation;
      if (replaced) {
        replaced.removal ||= announceRemoval(mutations, replaced.child, parent, operation);
      }
      for (const observer of observers) observer.inserted?.(node, parent);
      operation.change = addChange(operation, parent);
      operation.isYielding = true;
    };
    try {
      return proceed();
    } finally {
      operation.onInserted = undefined;
      operation.change = undefined;
      operation.isYielding = false;
    }
  });
}

function remove(mutations: Mutations, node: Node, parent: Node, proceed: () => unknown): unknown {
  return operate((operation) => {
    const { replaced } = operation;
    const announced = replaced && isSame(mutations.keys, replaced.child, node) && replaced.removal;
    operation.change = announced || announceRemoval(mutations, node, parent, operation);
    try {
      return yielding(operation, proceed);
    } finally {
      operation.change = undefined;
    }
  });
}

export function patchPrimitives(mutations: Mutations, patcher: Patcher, window: Win): void {
  const { keys } = mutations;
  const prototype = nodePrototypeOf(window);
  for (const key of [keys.appendChild, keys.insertBefore, keys.removeChild]) {
    const change = key === keys.removeChild ? remove : insert;
    override<Primitive>(
      patcher,
      prototype,
      key,
      (original) =>
        function (node, second, third) {
          const proceed = (): unknown => original.call(this, node, second, third);
          return isObject(node)
            ? change(mutations, publicTarget(keys, node) as Node, this, proceed)
            : proceed();
        },
    );
  }
  override<(this: Node) => void>(
    patcher,
    prototype,
    keys.connectedToNode,
    (original) =>
      function () {
        const operation = currentOperation();
        if (operation && !operation.isYielding) operation.onInserted?.();
        original.call(this);
      },
  );
}

/** Whether the public methods come down to the three, and an inserted node is told once in place. */
export function hasKnownPrimitives(keys: NodeKeys, { document }: Win): boolean {
  const parent = createElement(document);
  const child = createElement(document);
  const calls: string[] = [];
  function spy(node: Node, name: keyof NodeKeys): void {
    const original = read(node, keys[name]) as (...parameters: unknown[]) => unknown;
    write(node, keys[name], (...parameters: unknown[]) => {
      calls.push(`${name} ${childrenOf(keys, parent).length}`);
      return original.apply(node, parameters);
    });
  }
  spy(child, 'connectedToNode');
  spy(parent, 'appendChild');
  spy(parent, 'insertBefore');
  spy(parent, 'removeChild');
  parent.insertBefore(child, parent.appendChild(document.createTextNode('')));
  child.remove();
  return calls.join() === 'appendChild 0,insertBefore 1,connectedToNode 2,removeChild 2';
}
