// Reads an event by the getters that its engine had when we came.
import { PRIVATE_TYPE, type EventAccess, type Win } from '../../core/dom';
import { check, isUIEvent } from '../../support/arguments';
import { toArray } from '../../support/arrays';
import { classNameOf, getterOf, read } from '../../support/objects';

type EventReader<Value> = (event: Event) => Value;

/** WebKit 538 has no getters. Nothing can replace its members either, so a plain read is safe. */
function reader<Value>(prototype: object, name: string): EventReader<Value> {
  const get = getterOf<Event, Value>(prototype, name);
  if (get) return (event) => get.call(event);
  return (event) => {
    // As a getter would refuse a copy.
    check(classNameOf(event) !== '[object Object]', 'event', 'an Event');
    return read(event, name) as Value;
  };
}

/** Reads a member that only one interface has. Its getter refuses events that merely look the part. */
function readerFor<Value>(
  kind: { prototype: object } | undefined,
  name: string,
): EventReader<Value | null> {
  const get = kind && getterOf<Event, Value>(kind.prototype, name);
  return (event) => {
    if (!get) return isUIEvent(event) ? (read(event, name) as Value) || null : null;
    try {
      return get.call(event);
    } catch {
      return null;
    }
  };
}

const NO_TOUCHES: Touch[] = [];

export function eventAccess(window: Win): EventAccess {
  const { Event } = window;
  const { prototype } = Event;
  const marksUIEvents = !!window.UIEvent.prototype.initUIEvent;
  const mayBeUIEvent = (event: Event): boolean =>
    !marksUIEvents || !!(event as UIEvent).initUIEvent;
  const { composedPath, stopPropagation, stopImmediatePropagation } = prototype;
  const ofMouse = readerFor<EventTarget>(window.MouseEvent, 'relatedTarget');
  const ofFocus = readerFor<EventTarget>(window.FocusEvent, 'relatedTarget');
  const touches = readerFor<TouchList>(window.TouchEvent, 'touches');
  const changedTouches = readerFor<TouchList>(window.TouchEvent, 'changedTouches');
  return {
    target: reader(prototype, 'target'),
    currentTarget: reader(prototype, 'currentTarget'),
    eventPhase: reader(prototype, 'eventPhase'),
    relatedTarget(event) {
      // Optimisation: reading a method is faster than `in`.
      if ((event as MouseEvent).initMouseEvent as unknown) return ofMouse(event);
      return mayBeUIEvent(event) && 'relatedTarget' in event ? ofFocus(event) : null;
    },
    composedPath: (event) => (composedPath ? composedPath.call(event) : []),
    touches: (event) =>
      mayBeUIEvent(event) && !(event as MouseEvent).initMouseEvent && 'changedTouches' in event
        ? toArray(touches(event) || NO_TOUCHES).concat(toArray(changedTouches(event) || NO_TOUCHES))
        : NO_TOUCHES,
    stopPropagation(event) {
      stopPropagation.call(event);
      // Old WebKit does not set it.
      if (!event.cancelBubble) event.cancelBubble = true;
    },
    stopImmediatePropagation: (event) => stopImmediatePropagation.call(event),
    createPrivate: () => new Event(PRIVATE_TYPE),
  };
}
