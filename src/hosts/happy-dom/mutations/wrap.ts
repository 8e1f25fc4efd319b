import { attempt, ownerOf, read } from '../../../support/objects';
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
  const setter = Object.getOwnPropertyDescriptor(owner, key)!.set;
  const original = (setter || read(owner, key)) as Member;
  function ours(this: This): unknown {
    // eslint-disable-next-line prefer-rest-params -- Optimisation: ES5 copies rest parameters.
    const parameters = arguments;
    return around(this, parameters, () => original.apply(this, parameters as never));
  }
  for (const name of ['name', 'length']) {
    attempt(() => Object.defineProperty(ours, name, { value: read(original, name) }));
  }
  patcher.define(owner, key, setter ? { set: ours } : { value: ours });
}
