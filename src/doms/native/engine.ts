// Finds the engine's three `EventTarget` methods.
import type { Methods, Win } from '../../core/dom';
import { find } from '../../support/arrays';
import { attempt, classNameOf, firstOwnerOf, has, read } from '../../support/objects';

/** The prototypes of the window's interfaces. Slow: an engine makes each one on first use. */
export const prototypesOf = (window: Win, names: RegExp): object[] =>
  Object.getOwnPropertyNames(window)
    .filter((name) => names.test(name))
    .map((name) => attempt(() => read(read(window, name) as object, 'prototype')) as object)
    .filter(Boolean);

/** The prototypes that own the methods. We ask a node, as libraries replace `window.EventTarget`. */
export function holdersOf(window: Win): object[] {
  const holder = firstOwnerOf(window.document, 'addEventListener')!;
  if (!has(holder, 'cloneNode')) return [holder];
  // WebKit 538 has the methods on each interface, and each refuses the others' objects.
  return prototypesOf(window, /^[A-Z]/).filter((prototype) => has(prototype, 'addEventListener'));
}

/** Gives the holder's method of this name. */
export type MethodFinder = (holder: object, name: keyof Methods) => unknown;

function methodsOf(holder: object, findMethod: MethodFinder): Methods {
  const add = findMethod(holder, 'addEventListener') as EventTarget['addEventListener'];
  const remove = findMethod(holder, 'removeEventListener') as EventTarget['removeEventListener'];
  const dispatch = findMethod(holder, 'dispatchEvent') as EventTarget['dispatchEvent'];
  return {
    addEventListener: (target, type, callback, options) =>
      add.call(target, type, callback, options!),
    removeEventListener: (target, type, callback, options) =>
      remove.call(target, type, callback, options!),
    dispatchEvent: (target, event) => dispatch.call(target, event),
  };
}

/** Methods that pick others by the target. */
export const methodsBy = (pick: (target: EventTarget) => Methods): Methods => ({
  addEventListener: (target, type, callback, options) =>
    pick(target).addEventListener(target, type, callback, options),
  removeEventListener: (target, type, callback, options) =>
    pick(target).removeEventListener(target, type, callback, options),
  dispatchEvent: (target, event) => pick(target).dispatchEvent(target, event),
});

/** The methods that the holders have now. */
export function captureMethods(holders: object[], findMethod: MethodFinder): Methods {
  const captured = holders.map((holder) => ({ holder, methods: methodsOf(holder, findMethod) }));
  const first = captured[0]!;
  if (captured.length === 1) return first.methods;
  /** An object of another frame has a prototype of the same name. */
  const isAlike = (holder: object, target: EventTarget): boolean =>
    classNameOf(holder) === classNameOf(firstOwnerOf(target, 'addEventListener'));
  return methodsBy((target) => {
    const found =
      find(captured, ({ holder }) => holder.isPrototypeOf(target)) ||
      find(captured, ({ holder }) => isAlike(holder, target));
    return (found || first).methods;
  });
}
