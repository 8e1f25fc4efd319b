// The engine's `on…` handlers. One is read only to run it, in a step that the engine never gives.
import type { Callback, HandlerValue, Win } from '../../core/dom';
import { ZONE_SYMBOL } from '../../listeners/zones';
import { firstOwnerOf, getterOf, isInterface, read } from '../../support/objects';

/** https://html.spec.whatwg.org/#the-event-handler-processing-algorithm */
export function runHandler(handler: HandlerValue, target: EventTarget, event: Event): void {
  if (typeof handler === 'function' && handler.call(target, event) === false)
    event.preventDefault();
}

/** The target's handler as a listener, if it can have one. A page's own accessor is never called. */
export function engineHandler(window: Win, target: EventTarget, type: string): Callback[] {
  const name = 'on' + type;
  const owner = firstOwnerOf(target, name);
  if (!owner) return [];
  const get = getterOf<EventTarget, HandlerValue>(owner, name);
  // The window has its own handlers, and on WebKit 538 every target has.
  const isEngines = owner === target ? target === window || !get : isInterface(owner);
  // zone.js turns handlers into listeners.
  if (!isEngines || read(owner, `${ZONE_SYMBOL}${name}patched`)) return [];
  const readHandler = (): HandlerValue => (get ? get.call(target) : (read(target, name) as object));
  return [(event) => runHandler(readHandler(), target, event)];
}
