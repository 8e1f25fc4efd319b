// A last check, for a DOM that has changed under an adapter which still recognises it. It goes through the
// methods that the page calls, on detached nodes and the window, with a type that the page never hears.
import { PRIVATE_TYPE, type Win } from '../core/dom';
import { createElement } from '../support/create';
import { attempt, prototypeOf, setPrototype } from '../support/objects';

/** Past anything that the page has put on the target itself. */
const methodsOf = (target: EventTarget): EventTarget => Object.getPrototypeOf(target);

function createEvent(window: Win): Event {
  const event = new window.Event(PRIVATE_TYPE, { bubbles: true, cancelable: true });
  // An emulation may leave notes on an event's prototype.
  setPrototype(event, Object.create(prototypeOf(event)));
  return event;
}

/** Whether a listener of `at` hears one event at `target`, and none once it is removed. */
function hearsOnce(window: Win, at: EventTarget, target: EventTarget, capture: boolean): boolean {
  let calls = 0;
  const listener = (): void => {
    calls++;
  };
  const dispatch = (): boolean => methodsOf(target).dispatchEvent.call(target, createEvent(window));
  let isHeard;
  methodsOf(at).addEventListener.call(at, PRIVATE_TYPE, listener, capture);
  try {
    isHeard = dispatch() && calls === 1;
  } finally {
    methodsOf(at).removeEventListener.call(at, PRIVATE_TYPE, listener, capture);
  }
  return isHeard && dispatch() && calls === 1;
}

/** Whether a listener sees its targets, and can cancel the event and stop it. */
function isInControl(window: Win, parent: Element, child: Element): boolean {
  const event = createEvent(window);
  let isRight = false;
  child.addEventListener(PRIVATE_TYPE, () => {
    isRight = event.target === child && event.currentTarget === child;
    event.preventDefault();
    event.stopPropagation();
  });
  parent.addEventListener(PRIVATE_TYPE, () => {
    isRight = false;
  });
  return !child.dispatchEvent(event) && isRight;
}

/** Which of the basics work, always in the same order. */
export function checkBasics(window: Win): boolean[] {
  const parent = createElement(window.document);
  const child = parent.appendChild(createElement(window.document));
  const checks = [
    () => hearsOnce(window, parent, child, false),
    () => hearsOnce(window, parent, child, true),
    () => hearsOnce(window, window, window, false),
    () => hearsOnce(window, window, window.document, true),
    () => isInControl(window, parent, child),
  ];
  return checks.map((check) => attempt(check) === true);
}
