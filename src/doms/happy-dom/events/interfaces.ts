// The classes of events. In browsers, wheel and drag events are mouse events, and so have a `relatedTarget`.
import { PRIVATE_TYPE, type Win } from '../../../core/dom';
import { firstOwnerOf, prototypeOf, write } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';

function reparent(patcher: Patcher, object: object, parent: object): void {
  const before = prototypeOf(object);
  Object.setPrototypeOf(object, parent);
  patcher.onUndo(() => Object.setPrototypeOf(object, before));
}

/** happy-dom's class extends `UIEvent`. After this, its `super()` sets the fields of a mouse event. */
export function mendWheelEvent(patcher: Patcher, { WheelEvent, MouseEvent, UIEvent }: Win): void {
  if (prototypeOf(WheelEvent) !== UIEvent) return;
  reparent(patcher, WheelEvent, MouseEvent);
  reparent(patcher, WheelEvent.prototype, MouseEvent.prototype);
}

/** happy-dom's class drops `charCode`. After this, its `super()` keeps it. */
export function mendKeyboardEvent(patcher: Patcher, { KeyboardEvent }: Win): void {
  // A library may have put a proxy or a subclass in the window's place.
  const own = firstOwnerOf(KeyboardEvent, 'DOM_KEY_LOCATION_LEFT') as typeof KeyboardEvent | null;
  if (!own || new own(PRIVATE_TYPE, { charCode: 1 }).charCode === 1) return;
  function construct(parent: typeof UIEvent, parameters: unknown[], subclass: never): Event {
    const event: Event = Reflect.construct(parent, parameters, subclass);
    write(event, 'charCode', (parameters[1] as KeyboardEventInit | undefined)?.charCode ?? 0);
    return event;
  }
  reparent(patcher, own, new Proxy(prototypeOf(own) as typeof UIEvent, { construct }));
}

type DragEventConstructor = (this: object, type: string, init?: DragEventInit) => Event;

function createDragEvent({ MouseEvent }: Win): DragEventConstructor {
  function DragEvent(this: object, type: string, init?: DragEventInit): Event {
    const event: Event = Reflect.construct(MouseEvent, [type, init], this.constructor);
    write(event, 'dataTransfer', init?.dataTransfer ?? null);
    return event;
  }
  Object.setPrototypeOf(DragEvent, MouseEvent);
  Object.setPrototypeOf(DragEvent.prototype, MouseEvent.prototype);
  return DragEvent;
}

/** happy-dom's `DragEvent` is another name for `Event`. One that a page has supplied stays. */
export function supplyDragEvent(patcher: Patcher, window: Win, holders: Win[]): void {
  const value = createDragEvent(window);
  for (const holder of holders) {
    if ((holder.DragEvent as unknown) !== window.Event) continue;
    patcher.define(holder, 'DragEvent', { value, writable: true });
  }
}
