import { has, read } from './objects';

export interface WeakStore<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value | undefined): void;
}

/** A WeakMap. WebKit 538 has none, but it has no closed trees for a hidden property to give away. */
export function weakMap<Key extends object, Value>(): WeakStore<Key, Value> {
  if (typeof WeakMap === 'function') return new WeakMap<Key, Value | undefined>();
  const name = '@' + Math.random();
  return {
    get: (key) => (has(key, name) ? (read(key, name) as Value) : undefined),
    set(key, value) {
      Object.defineProperty(key, name, { value, writable: true });
    },
  };
}
