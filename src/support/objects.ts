export const has = (object: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, key);

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/** Reads a member that no type declares. */
export const read = (object: object, key: PropertyKey): unknown =>
  (object as Record<PropertyKey, unknown>)[key];

export function write(object: object, key: PropertyKey, value: unknown): void {
  (object as Record<PropertyKey, unknown>)[key] = value;
}

export function discard(object: object, key: PropertyKey): void {
  delete (object as Record<PropertyKey, unknown>)[key];
}

/** What `action` returns, or undefined if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const prototypeOf = (object: object): object | null => Object.getPrototypeOf(object);

/** WebKit 538 has no `Object.setPrototypeOf`. */
export const setPrototype = (object: object, prototype: object | null): void =>
  write(object, '__proto__', prototype);

/** The object itself, or the nearest of its prototypes, that has this member. */
export function ownerOf(object: object | null, key: PropertyKey): object | null {
  let owner = object;
  while (owner && !has(owner, key)) owner = prototypeOf(owner);
  return owner;
}

/** The farthest such owner. Where subclasses override a member of the DOM, it has the DOM's own. */
export function firstOwnerOf(object: object, key: PropertyKey): object | null {
  let first = null;
  for (let owner = ownerOf(object, key); owner; owner = ownerOf(prototypeOf(owner), key)) {
    first = owner;
  }
  return first;
}

export const classNameOf = (object: object | null): string =>
  Object.prototype.toString.call(object);

/** Whether a prototype is of a DOM's interface. A page's class inherits the name of its parent. */
export const isInterface = (prototype: object): boolean =>
  classNameOf(prototype) !== classNameOf(prototypeOf(prototype));

export type Getter<This, Value> = (this: This) => Value;

interface Accessors {
  __lookupGetter__(key: PropertyKey): unknown;
}

/** The getter that an object has or inherits. */
export const getterOf = <This, Value>(
  object: object,
  key: PropertyKey,
): Getter<This, Value> | undefined =>
  (object as Accessors).__lookupGetter__(key) as Getter<This, Value> | undefined;
