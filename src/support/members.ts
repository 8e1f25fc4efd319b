// Replaces a member of an object so that it looks as before, and can be put back.
import { attempt, defineProperty, getOwnPropertyDescriptor } from './objects';

/* eslint-disable @typescript-eslint/no-explicit-any -- members come in every shape */
export type Member = (this: any, ...args: any[]) => any;
export type Members = Record<PropertyKey, any>;

/** `make` is given the function that it replaces, if there is one. */
export type Patch = (
  holder: Members,
  name: string,
  part: 'value' | 'get' | 'set',
  make: (original: Member) => Member,
) => void;

export type Undos = (() => unknown)[];

export function undoAll(undos: Undos): void {
  while (undos.length) attempt(undos.pop()!);
}

/**
 * A patch for prototypes throws if a member is frozen. One `forInstances` hides what it adds, and
 * leaves what it cannot replace.
 */
export const createPatch =
  (undos: Undos, forInstances?: boolean): Patch =>
  (holder, name, part, make) => {
    const own = getOwnPropertyDescriptor(holder, name);
    // Attributes that a descriptor leaves out stay as they were.
    const next: PropertyDescriptor = own ? {} : { configurable: true, enumerable: !forInstances };
    const original: Member =
      part === 'value'
        ? holder[name]
        : holder[part === 'get' ? '__lookupGetter__' : '__lookupSetter__'](name) ||
          (own && (() => own.value));
    if (part === 'value') next.writable = true;
    const member = (next[part] = make(original));
    try {
      defineProperty(holder, name, next);
    } catch (error) {
      if (!forInstances) throw error;
    }
    // Old WebKit has both fixed.
    if (!forInstances) {
      attempt(() => defineProperty(member, 'name', { value: original.name }));
      attempt(() => defineProperty(member, 'length', { value: original.length }));
    }
    undos.push(
      () =>
        // Someone else's patch on top of ours must go on working.
        getOwnPropertyDescriptor(holder, name)![part] === member &&
        (own ? defineProperty(holder, name, own) : delete holder[name]),
    );
  };
