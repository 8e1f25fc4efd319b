export const { defineProperty, getOwnPropertyDescriptor, getOwnPropertyNames, getPrototypeOf } =
  Object;

export const has = (object: object, key: PropertyKey): boolean =>
  ({}).hasOwnProperty.call(object, key);

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? !!value : typeof value === 'function';

/** What `action` returns, or undefined if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** A WeakMap. WebKit 538 has none, but it has no closed trees for a hidden property to give away. */
export function weakMap<K extends object, V>(): Pick<WeakMap<K, V | undefined>, 'get' | 'set'> {
  const name = '@' + Math.random();
  return typeof WeakMap === 'function'
    ? new WeakMap()
    : {
        get: (key) => (key as Record<string, V>)[name],
        set: (key, value) => defineProperty(key, name, { value, writable: true }) as never,
      };
}
