// What we ask happy-dom's own methods to do, although we run the dispatch.
import { AT_TARGET, PRIVATE_TYPE, type Win } from '../../../core/dom';
import { createElement } from '../../../support/create';
import { firstOwnerOf, has, prototypeOf, read, write } from '../../../support/objects';
import { createPatcher } from '../../../support/patches';
import type { Keys, Lists } from '../internals';

export type DispatchEvent = (this: EventTarget, event: Event) => boolean;

/** Runs the steps that a class adds to `dispatchEvent`, and no listener. */
type Steps = (target: EventTarget, event: Event) => void;

export interface Originals {
  /** Suites put mocks in place of the window's, and happy-dom goes on with its own. */
  Event: typeof Event;
  EventTarget: typeof EventTarget;
  FocusEvent: typeof FocusEvent;
  MouseEvent: typeof MouseEvent;
  PointerEvent: typeof PointerEvent;
  dispatchEvent: DispatchEvent;
  /** Past a spy, and the setter that React lays on each input: it ignores a change through that. */
  setChecked(this: Element, checked: boolean): void;
  followLink: Steps | undefined;
  followArea: Steps | undefined;
  /** Up to version 16, this evaluates the `on…` attribute of an event's target. */
  runAttribute: Steps | undefined;
  /** Up to version 19, any `on…` property of any target is a handler. */
  callsAnyHandler: boolean;
  dropsClickAtDisabled: boolean;
  handlerNames: Set<string>;
}

function stepsOf(prototype: EventTarget): Steps | undefined {
  if (!has(prototype, 'dispatchEvent')) return undefined;
  const { dispatchEvent } = prototype;
  return (target, event) => {
    const patcher = createPatcher('instances');
    // This takes the call of `super.dispatchEvent`, ahead of any spy.
    function value(): boolean {
      patcher.undo();
      return true;
    }
    patcher.define(prototypeOf(prototype)!, 'dispatchEvent', { value, writable: true });
    try {
      dispatchEvent.call(target, event);
    } finally {
      patcher.undo();
    }
  };
}

/** happy-dom calls just the target's own listeners for an event that looks to be under way. */
function callListeners(keys: Keys, { Event, dispatchEvent }: Originals, at: EventTarget): void {
  const event = new Event(PRIVATE_TYPE);
  write(event, keys.dispatching, true);
  write(event, keys.target, at);
  write(event, keys.eventPhase, AT_TARGET);
  dispatchEvent.call(at, event);
}

/** Has happy-dom call a listener, and treat what that throws or returns as its settings say. */
export function callAsListener(
  { keys, window, originals }: { keys: Keys; window: Win; originals: Originals },
  listener: () => unknown,
): void {
  const target = new originals.EventTarget();
  write(target, keys.window, window);
  (read(target, keys.listeners) as Lists<unknown>).bubbling.set(PRIVATE_TYPE, [listener]);
  (read(target, keys.listenerOptions) as Lists<unknown>).bubbling.set(PRIVATE_TYPE, [{}]);
  callListeners(keys, originals, target);
}

/** The prototype that has the three methods. `window.EventTarget` is only a subclass. */
export const holderOf = (window: Win): EventTarget =>
  firstOwnerOf(window.document, 'addEventListener') as EventTarget;

function classOfClicks({ document }: Win): typeof PointerEvent {
  const element = createElement(document);
  let click: Event | undefined;
  element.addEventListener('click', (event) => {
    click = event;
  });
  element.click();
  return click!.constructor as typeof PointerEvent;
}

/** The names of a document's handlers, before the page can make up others. */
function handlerNamesOf({ document }: Win): Set<string> {
  const names = new Set<string>();
  for (let owner: object | null = document; owner; owner = prototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) if (/^on/.test(name)) names.add(name);
  }
  return names;
}

export function captureOriginals(keys: Keys, window: Win): Originals {
  const PointerEvent = classOfClicks(window);
  const disabledButton = createElement(window.document, 'button');
  disabledButton.setAttribute('disabled', '');
  const inputs = firstOwnerOf(createElement(window.document, 'input'), 'checked')!;
  const originals: Originals = {
    Event: window.Event,
    EventTarget: holderOf(window).constructor as typeof EventTarget,
    FocusEvent: window.FocusEvent,
    MouseEvent: prototypeOf(PointerEvent) as typeof MouseEvent,
    PointerEvent,
    dispatchEvent: holderOf(window).dispatchEvent,
    setChecked: Object.getOwnPropertyDescriptor(inputs, 'checked')!.set!,
    followLink: stepsOf(window.HTMLAnchorElement.prototype),
    followArea: stepsOf(window.HTMLAreaElement.prototype),
    runAttribute: stepsOf(window.Element.prototype),
    callsAnyHandler: false,
    handlerNames: handlerNamesOf(window),
    dropsClickAtDisabled: !disabledButton.dispatchEvent(new PointerEvent('click')),
  };
  const sample = new window.EventTarget();
  write(sample, 'on' + PRIVATE_TYPE, () => {
    originals.callsAnyHandler = true;
  });
  callListeners(keys, originals, sample);
  return originals;
}
