// The engine's `on…` handlers.
import type { Callback, Handler, HandlerValue, Win } from '../../core/host';
import { isHandlerOfZones } from '../../listeners/zones';
import { firstOwnerOf, isInterface, read, write } from '../../support/objects';

/** The target's handler, if one is set. A page's own accessor of that name is never called. */
export function handlerOf(window: Win, target: EventTarget, name: string): Handler | undefined {
  if (!(name in target)) return undefined;
  const owner = firstOwnerOf(target, name)!;
  const { get, set } = Object.getOwnPropertyDescriptor(owner, name) || {};
  // The window has its own handlers, and on WebKit 538 every target has.
  const isEngines = owner === target ? target === window || !get : isInterface(owner);
  if (!isEngines || isHandlerOfZones(owner, name)) return undefined;
  const handler: Handler = {
    get: () => (get ? get.call(target) : (read(target, name) as HandlerValue)),
    set: (value) => (set ? set.call(target, value) : write(target, name, value)),
  };
  return typeof handler.get() === 'function' ? handler : undefined;
}

/** https://html.spec.whatwg.org/#the-event-handler-processing-algorithm */
export function runHandler(handler: HandlerValue, target: EventTarget, event: Event): void {
  if (typeof handler === 'function' && handler.call(target, event) === false)
    event.preventDefault();
}

export const handlerAsListener =
  (target: EventTarget, handler: Pick<Handler, 'get'>): Callback =>
  (event) =>
    runHandler(handler.get(), target, event);
