// `on…` handlers: which of them happy-dom calls, and when.
import { has, read } from '../../../support/objects';
import { weakMap } from '../../../support/weak-map';
import { fieldsOf, type Keys } from '../internals';
import type { Repaired } from '../windows';

/** Up to version 16, and on some targets still, handlers are plain fields. */
export const handlersOf = (keys: Keys, target: EventTarget): Map<string, unknown> | undefined =>
  fieldsOf(target)[keys.propertyEventListeners] as Map<string, unknown> | undefined;

/** Optimisation: a string that has been a key before is much faster to look up than a new one. */
let names: Map<string, string> | undefined;
/** A page may make up a type for each event. */
const MAX_NAMES = 1000;

export function handlerNameOf(type: string): string {
  if (!names || names.size > MAX_NAMES) names = new Map();
  if (!names.has(type)) names.set(type, 'on' + type.toLowerCase());
  return names.get(type)!;
}

/** The getters that stand for a field while it holds a handler. */
const watchedFields = /* @__PURE__ */ weakMap<object, boolean>();

/** It calls no getter, since one would compile the attribute. */
export function hasHandler(keys: Keys, target: EventTarget, type: string): boolean {
  const handlers = handlersOf(keys, target);
  if (handlers) return handlers.size > 0 && !!handlers.get('on' + String(type));
  const field = Object.getOwnPropertyDescriptor(target, 'on' + String(type));
  return !!(field?.get ? watchedFields.get(field.get) : field?.value);
}

type OnClear = (type: string) => void;

function watchMap(handlers: Map<string, unknown>, onClear: OnClear): void {
  if (has(handlers, 'set')) return;
  const { set } = handlers;
  function value(name: string, handler: unknown): Map<string, unknown> {
    if (!handler) onClear(name.slice('on'.length));
    return set.call(handlers, name, handler);
  }
  Object.defineProperty(handlers, 'set', { value, configurable: true, writable: true });
}

function watchField(target: EventTarget, type: string, onClear: OnClear): void {
  const name = 'on' + type;
  const field = Object.getOwnPropertyDescriptor(target, name)!;
  if (!field.writable || !field.configurable) return;
  const get = (): unknown => field.value;
  function set(handler: unknown): void {
    field.value = handler;
    if (handler) return;
    Object.defineProperty(target, name, field);
    onClear(type);
  }
  watchedFields.set(get, true);
  Object.defineProperty(target, name, { get, set });
}

/** Tells when a handler that the target has is set to null, and so loses its place. */
export function watchHandler(
  keys: Keys,
  target: EventTarget,
  type: string,
  onClear: OnClear,
): void {
  const handlers = handlersOf(keys, target);
  if (handlers) watchMap(handlers, onClear);
  else if ((target as Window).document) watchField(target, type, onClear);
}

/** The target's handler, by happy-dom's rule of which targets have any. */
export function handlerOf(repaired: Repaired, target: EventTarget, name: string): unknown {
  const { keys, originals, window, global } = repaired;
  // A runner's global object may keep what is assigned to it from the window.
  if (target === global) return read(global, name) || read(window, name);
  const handlers = handlersOf(keys, target);
  if (handlers) return handlers.get(name) || fieldsOf(target)[name];
  const isCalled =
    originals.callsAnyHandler || (has(target, name) && target.constructor.name !== 'EventTarget');
  return isCalled ? read(target, name) : undefined;
}
