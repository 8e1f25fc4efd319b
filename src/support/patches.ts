// Replaces members of objects so that they look as before, and can be put back.
import { attempt, discard, getterOf, read, type Getter } from './objects';
import { weakMap } from './weak-map';

type Method = (this: never, ...parameters: never[]) => unknown;

/** Each `make` is given the function that it replaces. */
export interface Patcher {
  define(holder: object, name: PropertyKey, descriptor: PropertyDescriptor): void;
  method<M extends Method>(holder: object, name: string, make: (original: M) => M): void;
  getter<This, Value>(
    holder: object,
    name: string,
    make: (original: Getter<This, Value>) => Getter<This, Value>,
  ): void;
  onUndo(action: () => void): void;
  /** Undoes everything, the latest first. */
  undo(): void;
}

/** A setter that lets a page assign to a name that was free, or a plain field, before we took it. */
export const assignable = (name: string) =>
  function (this: object, value: unknown): void {
    const field = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(this, name, field);
  };

const originals = /* @__PURE__ */ weakMap<object, Getter<never, unknown>>();

/** The getter that was there before any that a patcher has laid. */
export const beneath = (getter: Getter<never, unknown>): Getter<never, unknown> =>
  originals.get(getter) || getter;

/** Feature tests and spies read these. Old WebKit has both fixed. */
function resemble<F extends Method>(ours: F, original: Method | undefined): F {
  if (original) {
    attempt(() => Object.defineProperty(ours, 'name', { value: original.name }));
    attempt(() => Object.defineProperty(ours, 'length', { value: original.length }));
  }
  return ours;
}

function putBack(
  holder: object,
  name: PropertyKey,
  ours: PropertyDescriptor,
  original: PropertyDescriptor | undefined,
): void {
  const current = Object.getOwnPropertyDescriptor(holder, name)!;
  const part = ours.get ? 'get' : ours.set ? 'set' : 'value';
  // Someone else's patch on top of ours must go on working.
  if (current[part] !== ours[part]) return;
  if (original) Object.defineProperty(holder, name, original);
  else discard(holder, name);
}

function getterOver<This, Value>(
  holder: object,
  name: string,
  make: (original: Getter<This, Value>) => Getter<This, Value>,
  mustResemble: boolean,
): PropertyDescriptor {
  const original = getterOf<This, Value>(holder, name);
  const field = original ? undefined : read(holder, name);
  const getOriginal = original || (() => field as Value);
  const get = resemble(make(getOriginal), mustResemble ? original : undefined);
  originals.set(get, beneath(getOriginal));
  return original ? { get } : { get, set: assignable(name) };
}

/**
 * Patches of `prototypes` throw if a member is frozen. Those of `instances` hide what they add, and
 * leave what they cannot replace.
 */
export function createPatcher(kind: 'prototypes' | 'instances'): Patcher {
  const isForPrototypes = kind === 'prototypes';
  const undos: (() => void)[] = [];

  function define(holder: object, name: PropertyKey, descriptor: PropertyDescriptor): void {
    const original = Object.getOwnPropertyDescriptor(holder, name);
    // Attributes that a descriptor leaves out stay as they were.
    if (!original) {
      descriptor.configurable = true;
      descriptor.enumerable ??= isForPrototypes;
    }
    if (isForPrototypes) Object.defineProperty(holder, name, descriptor);
    else attempt(() => Object.defineProperty(holder, name, descriptor));
    undos.push(() => putBack(holder, name, descriptor, original));
  }

  return {
    define,
    method<M extends Method>(holder: object, name: string, make: (original: M) => M) {
      const original = read(holder, name) as M;
      const value = resemble(make(original), isForPrototypes ? original : undefined);
      define(holder, name, { value, writable: true });
    },
    getter: (holder, name, make) =>
      define(holder, name, getterOver(holder, name, make, isForPrototypes)),
    onUndo(action) {
      undos.push(action);
    },
    undo() {
      while (undos.length) attempt(undos.pop()!);
    },
  };
}
