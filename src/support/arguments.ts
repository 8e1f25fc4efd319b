// Checks of what callers pass. None uses `instanceof`: arguments may come from another frame.
import { attempt, prototypeOf } from './objects';

export function check(isValid: boolean, argument: string, expected: string): void {
  if (!isValid) throw TypeError(argument + ' is not ' + expected);
}

export const isEvent = (value: unknown): value is Event => !!value && !!(value as Event).initEvent;

export const isSignal = (value: unknown): value is AbortSignal =>
  !!value && typeof (value as AbortSignal).aborted === 'boolean';

/** By its class, since libraries give plain events the members of a mouse event. */
export function isUIEvent(event: object): boolean {
  let prototype = prototypeOf(event);
  if (prototype && 'initUIEvent' in prototype) return true;
  // A DOM in script may lack that method.
  while (prototype && !/^_?UIEvent\d*$/.test(prototype.constructor?.name)) {
    prototype = prototypeOf(prototype);
  }
  return prototype !== null;
}

export function checkTarget(value: unknown, argument: string): void {
  // A window of another origin throws on nearly every read.
  const lacksMethod = attempt(() => !(value as EventTarget).dispatchEvent);
  check(!!value && !lacksMethod, argument, 'an EventTarget');
}

export function checkTargetOrNull(value: unknown, argument: string): void {
  if (value !== null) checkTarget(value, argument);
}

export function checkNode(value: unknown): void {
  check(!!attempt(() => (value as Node).cloneNode), 'node', 'a Node');
}

export function inFlightError(): Error {
  const message = 'The event is being dispatched';
  const error = Error(message);
  error.name = 'InvalidStateError';
  // Old WebKit cannot construct a DOMException.
  return attempt(() => new DOMException(message, error.name)) || error;
}
