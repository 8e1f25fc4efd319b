import { check, checkTargetOrNull } from './arguments';
import { toArray } from './arrays';

const MAX_LENGTH = 10000;

function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  // A window, a text node and a select have a length too.
  if (typeof value !== 'object' || !value || 'dispatchEvent' in value) return false;
  const { length } = value as ArrayLike<unknown>;
  return length >= 0 && Math.floor(length) === length;
}

/** A checked copy of a caller's list. */
export function copyTargets(
  targets: ArrayLike<EventTarget | null>,
  argument: string,
): (EventTarget | null)[] {
  check(isArrayLike(targets), argument, 'an array-like');
  if (targets.length > MAX_LENGTH) throw RangeError(`${argument} has over ${MAX_LENGTH} entries`);
  const list = toArray(targets);
  for (let index = 0; index < list.length; index++) {
    checkTargetOrNull(list[index], `${argument}[${index}]`);
  }
  return list;
}
