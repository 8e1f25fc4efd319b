// `on…` handlers: which of them happy-dom calls, and what their results mean.
import { has, read } from '../../../support/objects';
import { fieldsOf, type Keys } from '../internals';
import type { Repaired } from '../windows';

/** Up to version 16, and on some targets still, handlers are plain fields. */
const handlersOf = (keys: Keys, target: EventTarget): Map<string, unknown> | undefined =>
  fieldsOf(target)[keys.propertyEventListeners] as Map<string, unknown> | undefined;

/** Optimisation: a string that has been a key before is much faster to look up than a new one. */
const names: Record<string, string | undefined> = /* @__PURE__ */ Object.create(null);

export function handlerNameOf(type: string): string {
  names[type] ||= 'on' + type.toLowerCase();
  return names[type];
}

/** It calls no getter, since one would compile the attribute. */
export function hasHandler(keys: Keys, target: EventTarget, type: string): boolean {
  const handlers = handlersOf(keys, target);
  if (handlers) return handlers.size > 0 && !!handlers.get('on' + String(type));
  return !!Object.getOwnPropertyDescriptor(target, 'on' + String(type))?.value;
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

/** https://html.spec.whatwg.org/#the-event-handler-processing-algorithm */
export function isCancelledBy(
  { keys, window, global }: Repaired,
  target: EventTarget,
  event: Event,
  result: unknown,
): boolean {
  const { type } = event;
  if (target === global && type === 'error' && event instanceof window.ErrorEvent) {
    return result === true;
  }
  if (result !== false || type === 'beforeunload') return false;
  // A browser would not call a property that the page has made up.
  const name = 'on' + type;
  return target === global || !!handlersOf(keys, target)?.has(name) || name in window.document;
}
