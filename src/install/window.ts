import type { Win } from '../core/dom';
import { check } from '../support/arguments';
import { attempt } from '../support/objects';

/** A window of a browser, or of a DOM in Node. Their types have little in common. */
export interface WindowLike {
  readonly document: unknown;
}

export const globalWindow = (): Win | undefined =>
  typeof window === 'object' && window.document ? window : undefined;

export function windowArgument(given: WindowLike | undefined): Win | undefined {
  if (given === undefined) return globalWindow();
  check(
    !!attempt(() => given.document && (given as Win).Event),
    'window',
    'a Window of this origin',
  );
  return given as Win;
}
