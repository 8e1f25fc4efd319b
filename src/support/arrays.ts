// What ES5 arrays lack.

export const includes = <T>(list: readonly T[], item: T): boolean => list.indexOf(item) >= 0;

export const last = <T>(list: readonly T[]): T | undefined =>
  list.length ? list[list.length - 1] : undefined;

export const toArray = <T>(list: ArrayLike<T>): T[] => Array.prototype.slice.call(list);

export const haveSameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

export function find<T>(list: readonly T[], matches: (item: T) => boolean): T | undefined {
  for (const item of list) if (matches(item)) return item;
  return undefined;
}

/** What `ask` gives for the first item that it gives something for. */
export const firstResult = <T, Result>(
  list: readonly T[],
  ask: (item: T) => Result | undefined,
): Result | undefined =>
  list.reduce<Result | undefined>((found, item) => found || ask(item), undefined);

export function remove<T>(list: T[], item: T): void {
  // Optimisation: splicing allocates, and most items leave from an end.
  if (last(list) === item) list.pop();
  else if (list[0] === item) list.shift();
  else if (includes(list, item)) list.splice(list.indexOf(item), 1);
}
