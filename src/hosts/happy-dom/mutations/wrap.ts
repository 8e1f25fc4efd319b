import { ownerOf } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';

/** `proceed` calls the member that was there, with the same receiver and arguments. */
export type Around<This> = (self: This, parameters: IArguments, proceed: () => unknown) => unknown;

type Member = (...parameters: unknown[]) => unknown;

/** Wraps the method or setter that a prototype has or inherits, where it is defined. */
export function wrap<This>(
  patcher: Patcher,
  prototype: object,
  key: PropertyKey,
  around: Around<This>,
): void {
  const owner = ownerOf(prototype, key)!;
  const { set, value } = Object.getOwnPropertyDescriptor(owner, key)!;
  const original: Member = set || value;
  if (typeof original !== 'function') throw new TypeError(`Cannot wrap ${String(key)}.`);
  function ours(this: This): unknown {
    // eslint-disable-next-line prefer-rest-params -- Optimisation: ES5 copies rest parameters.
    const parameters = arguments;
    return around(this, parameters, () => original.apply(this, parameters as never));
  }
  Object.defineProperties(ours, {
    name: { value: original.name },
    length: { value: original.length },
  });
  patcher.define(owner, key, set ? { set: ours } : { value: ours });
}
