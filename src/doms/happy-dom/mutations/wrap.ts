// Patches a method or setter that a prototype has or inherits, where it is defined.
import { ownerOf } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';

type Member = (this: never, ...parameters: never[]) => unknown;

/** `make` is given the member that is there. This is for those that every node goes through. */
export function override<M extends Member>(
  patcher: Patcher,
  prototype: object,
  key: PropertyKey,
  make: (original: M) => M,
): void {
  const owner = ownerOf(prototype, key)!;
  const { set, value } = Object.getOwnPropertyDescriptor(owner, key)!;
  const original: M = set || value;
  if (typeof original !== 'function') throw new TypeError(`Cannot patch ${String(key)}.`);
  const ours = Object.defineProperties(make(original), {
    name: { value: original.name },
    length: { value: original.length },
  });
  patcher.define(owner, key, set ? { set: ours as never } : { value: ours });
}

/** `proceed` calls the member that was there, with the same receiver and arguments. */
export type Around<This> = (self: This, parameters: IArguments, proceed: () => unknown) => unknown;

export function wrap<This>(
  patcher: Patcher,
  prototype: object,
  key: PropertyKey,
  around: Around<This>,
): void {
  override<(this: This) => unknown>(
    patcher,
    prototype,
    key,
    (original) =>
      function () {
        // eslint-disable-next-line prefer-rest-params -- Optimisation: ES5 copies rest parameters.
        const parameters = arguments;
        return around(this, parameters, () => original.apply(this, parameters as never));
      },
  );
}
