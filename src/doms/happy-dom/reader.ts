// happy-dom for the helpers. Unlike `keysOf`, this makes no nodes to find and check its symbols.
import { PRIVATE_TYPE, type Win } from '../../core/dom';
import type { Tree } from '../../core/tree';
import type { Original } from '../../helpers/types';
import { isEvent } from '../../support/arguments';
import { attempt, read } from '../../support/objects';
import { weakMap } from '../../support/weak-map';
import { keyOf } from './internals';
import { happyTree } from './tree';
import { seenWindow } from './windows';

/** One of its fields, by the description of the symbol. A form's proxy hides its symbols. */
export const fieldOf = <Value>(
  object: object,
  description: string,
  sample = object,
): Value | null => attempt(() => read(object, keyOf(sample, description)) as Value) || null;

export const documentOf = (target: object): Document =>
  (target as Node).ownerDocument || (target as Win).document || target;

/** It finds each symbol on the first node that has it. */
function createTree(document: Document): Tree {
  const tree = happyTree((name) => {
    let key = attempt(() => keyOf(document, name));
    return (target) => {
      key ||= attempt(() => keyOf(target, name));
      return key && read(target, key);
    };
  }, true);
  const { windowOf } = tree;
  tree.windowOf = (root) => seenWindow(windowOf(root));
  return tree;
}

const trees = /* @__PURE__ */ weakMap<Document, Tree>();

/** Undefined unless the target is of happy-dom 15 or later. */
export function happyTreeOf(target: EventTarget): Tree | undefined {
  const document = attempt(() => documentOf(target));
  if (!document) return undefined;
  const isNew =
    !trees.get(document) && fieldOf(document, 'listenerOptions') && fieldOf(document, 'window');
  if (isNew) trees.set(document, createTree(document));
  return trees.get(document);
}

/** Whether a copy of the polyfill has left its mark on the target's window. */
function isRepaired(target: EventTarget): boolean {
  const view = documentOf(target).defaultView || attempt(() => window);
  return !!view && Symbol.for(PRIVATE_TYPE) in view;
}

/** A dispatch ends by clearing the current target. Until then, that field is an accessor which tells us. */
function onEnd(event: Event, action: () => void): void {
  const key = keyOf(event, 'currentTarget');
  let current = read(event, key);
  Object.defineProperty(event, key, {
    get: () => current,
    set(value: unknown) {
      current = value;
      if (value) return;
      Object.defineProperty(event, key, { value, writable: true });
      action();
    },
  });
}

export function happyOriginal(event: Event): Original | undefined {
  // A test may have put another target on the event.
  const target = isEvent(event) && event.target && fieldOf<EventTarget>(event, 'target');
  if (!target || !happyTreeOf(target) || isRepaired(target)) return undefined;
  const { relatedTarget, currentTarget, eventPhase, composed } = event as MouseEvent;
  return {
    target,
    relatedTarget,
    currentTarget,
    eventPhase,
    composed,
    onEnd: (action) => onEnd(event, action),
  };
}
