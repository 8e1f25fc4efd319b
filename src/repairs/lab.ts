// What probes work with. They change no tree of the page, and use a type that it never hears.
import { PRIVATE_TYPE } from '../core/dom';
import type { Lab } from '../doms/adapter';
import { createElement } from '../support/create';
import { attempt } from '../support/objects';

export const element = ({ window }: Lab, name?: string): HTMLElement =>
  createElement(window.document, name);

export const child = (lab: Lab, parent: Node, name?: string): HTMLElement =>
  parent.appendChild(element(lab, name));

export const plainEvent = ({ window }: Lab): Event =>
  new window.Event(PRIVATE_TYPE, { composed: true });

/** Dispatches an event, and returns what `read` gives in a capture listener of `at`, if that runs. */
export function seenAt<Seen>(
  { engine }: Lab,
  at: EventTarget,
  target: EventTarget,
  event: Event,
  read: () => Seen,
): Seen | undefined {
  let seen: Seen | undefined;
  const listener = (): void => {
    // An error would be reported to the page.
    seen = attempt(read);
  };
  engine.addEventListener(at, PRIVATE_TYPE, listener, true);
  engine.dispatchEvent(target, event);
  engine.removeEventListener(at, PRIVATE_TYPE, listener, true);
  return seen;
}

export const isHeardAt = (lab: Lab, at: EventTarget, target: EventTarget, event: Event): boolean =>
  seenAt(lab, at, target, event, () => true) === true;

/** Dispatches an event that a capture listener of `at` stops, and returns it. */
export function stoppedAt<E extends Event>(
  lab: Lab,
  at: EventTarget,
  target: EventTarget,
  event: E,
): E {
  seenAt(lab, at, target, event, () => event.stopPropagation());
  return event;
}

/** Gives a target a non-capture listener during `action`, which can ask whether that has run. */
export function withListener<Result>(
  { engine }: Lab,
  target: EventTarget,
  action: (hasRun: () => boolean) => Result,
): Result {
  let hasRun = false;
  const listener = (): void => {
    hasRun = true;
  };
  engine.addEventListener(target, PRIVATE_TYPE, listener, false);
  const result = action(() => hasRun);
  engine.removeEventListener(target, PRIVATE_TYPE, listener, false);
  return result;
}

/** Whether a capture listener of `at` runs after a listener of the target that was added before it. */
export function capturesLate(lab: Lab, at: EventTarget, target: EventTarget): boolean {
  const isLate = withListener(lab, target, (hasRun) =>
    seenAt(lab, at, target, plainEvent(lab), hasRun),
  );
  if (isLate === undefined) throw Error('No listener ran');
  return isLate;
}

type RelatedEventName = 'MouseEvent' | 'WheelEvent' | 'DragEvent';

export const relatedEvent = (
  { window }: Lab,
  relatedTarget: EventTarget,
  name: RelatedEventName = 'MouseEvent',
): MouseEvent => new window[name](PRIVATE_TYPE, { relatedTarget });

/** Whether a listener of `at` is shown a related target inside a shadow tree that it is not in. */
export function leaksRelatedTarget(
  lab: Lab,
  at: EventTarget,
  target: EventTarget,
  name?: RelatedEventName,
): boolean {
  const inner = lab.shadowChild?.(element(lab));
  // An engine that lacks the interface cannot have the defect.
  const event = inner && attempt(() => relatedEvent(lab, inner, name));
  return !!event && seenAt(lab, at, target, event, () => event.relatedTarget) === inner;
}
