// Checks of what callers pass. None uses `instanceof`: arguments may come from another frame.
import { attempt } from './objects';

export function check(valid: unknown, argument: string, expected: string): void {
  if (!valid) throw TypeError(argument + ' is not ' + expected);
}

export const isEvent = (value: unknown): value is Event => !!value && !!(value as Event).initEvent;

export function checkTarget(value: unknown, argument: string): void {
  // A window of another origin throws on nearly every read.
  check(
    value && attempt(() => !(value as EventTarget).dispatchEvent) !== true,
    argument,
    'an EventTarget',
  );
}

export function checkTargetOrNull(value: unknown, argument: string): void {
  if (value !== null) checkTarget(value, argument);
}

export function inFlightError(): Error {
  const message = 'The event is being dispatched';
  const error = Error(message);
  error.name = 'InvalidStateError';
  // Old WebKit cannot construct a DOMException.
  return attempt(() => new DOMException(message, error.name)) || error;
}
