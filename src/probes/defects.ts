// One behavioural test for each defect. Probes change no tree of the page, and use a type of event
// that it never hears.
import { SHADY } from '../hosts/ancestry';
import { ADD, DISPATCH, PRIVATE_TYPE, REMOVE, type Host } from '../hosts/host';
import { create } from '../support/create';
import type { Members } from '../support/members';
import { attempt, getOwnPropertyDescriptor, getPrototypeOf } from '../support/objects';

/**
 * A probe is given a new element, and returns whether it saw the defect. One that throws lacks the
 * feature that would have it.
 */
export type Probe = [name: string, description: string, probe: (outer: HTMLElement) => unknown];

export const createElement = (host: Host, name?: string): HTMLElement =>
  create(host.win.document, 'createElement', name || 'div');

/** Gives an element a shadow tree, and returns the one node in that. */
export function shadowChild(host: Host, outer: Members, mode?: string): HTMLElement {
  const attachShadow = outer[SHADY + 'attachShadow'] || outer.attachShadow;
  const child = attachShadow.call(outer, { mode: mode || 'open' }).appendChild(createElement(host));
  if (host.settle) host.settle();
  return child;
}

/** The probes, in the order of the flags of `Defect`. */
export function probes(host: Host): Probe[] {
  const { win, callEngine } = host;
  const document = win && win.document;
  const child = (parent: Node, name?: string): HTMLElement =>
    parent.appendChild(createElement(host, name));
  const plainEvent = (): Event => new win.Event(PRIVATE_TYPE, { composed: true });
  const mouseEvent = (relatedTarget: EventTarget): Event =>
    new win.MouseEvent(PRIVATE_TYPE, { relatedTarget });

  /** Dispatches past any patches, and returns what `read` gives in a capture listener of `at`. */
  function seenAt(
    at: EventTarget,
    target: EventTarget,
    event: Event,
    read: (event: Members) => unknown,
  ): unknown {
    let seen;
    const listener = (): unknown => (seen = attempt(() => read(event)));
    callEngine(at, ADD, PRIVATE_TYPE, listener, true);
    callEngine(target, DISPATCH, event);
    callEngine(at, REMOVE, PRIVATE_TYPE, listener, true);
    return seen;
  }
  const relatedAt = (at: EventTarget, target: EventTarget, related: EventTarget): unknown =>
    seenAt(at, target, mouseEvent(related), (event) => event.relatedTarget);
  function capturesLate(target: EventTarget): unknown {
    let isLate: unknown;
    const listener = (): unknown => (isLate = true);
    callEngine(target, ADD, PRIVATE_TYPE, listener);
    const seen = seenAt(target, target, plainEvent(), () => isLate);
    callEngine(target, REMOVE, PRIVATE_TYPE, listener);
    return seen;
  }
  function stopped(at: EventTarget, target: EventTarget, event: Event): Members & Event {
    seenAt(at, target, event, () => event.stopPropagation());
    return event;
  }

  return [
    ['capture-order', 'Capture listeners do not run first at a target.', capturesLate],
    [
      'retargeting',
      'The path does not follow shadow trees.',
      (outer) =>
        seenAt(outer, shadowChild(host, outer), plainEvent(), (event) => event.target) !== outer,
    ],
    [
      'window-related-target',
      'relatedTarget is not retargeted at the window.',
      (outer) => {
        const inner = shadowChild(host, outer);
        return relatedAt(win, document, inner) !== relatedAt(document, document, inner);
      },
    ],
    [
      'listener-options',
      'Listener options are read as true.',
      (outer) => {
        let isRead;
        callEngine(outer, ADD, PRIVATE_TYPE, plainEvent, {
          get capture() {
            return (isRead = true);
          },
        });
        return !isRead;
      },
    ],
    [
      'composed-path',
      'composedPath() is missing, or is not cleared.',
      (outer) => {
        const event = stopped(outer, outer, plainEvent());
        return !event.composedPath || event.composedPath()[0];
      },
    ],
    [
      'detached-related-target',
      'relatedTarget is not retargeted in a detached tree.',
      (outer) => {
        const inner = shadowChild(host, outer) && shadowChild(host, child(outer));
        return relatedAt(outer, outer, inner) === inner;
      },
    ],
    [
      'window-in-path',
      'The path does not reach the window if target is relatedTarget.',
      () => !seenAt(win, document, mouseEvent(document), Boolean),
    ],
    [
      'target-after-dispatch',
      'target is wrong after dispatch.',
      (outer) => {
        if (!stopped(outer, outer, plainEvent()).target) return true;
        const inner = shadowChild(host, outer);
        return stopped(inner, inner, plainEvent()).target !== outer;
      },
    ],
    [
      'touch-target',
      'Touch.target is not retargeted.',
      (outer) => {
        const target = shadowChild(host, outer);
        const touches = [new win.Touch({ identifier: 1, target })];
        const event = new win.TouchEvent(PRIVATE_TYPE, { touches });
        return seenAt(win, document, event, () => event.touches[0]!.target) === target;
      },
    ],
    [
      'window-capture-order',
      'Capture listeners do not run first at the window.',
      () => capturesLate(win),
    ],
    ['composed', 'composed is missing.', () => !plainEvent().composed],
    [
      'stop-flags',
      'A stop is not cleared after dispatch.',
      (outer) => {
        const event = stopped(outer, outer, plainEvent());
        // Old WebKit does not show the flag in `cancelBubble`.
        return event.cancelBubble || !seenAt(document, document, event, Boolean);
      },
    ],
    [
      'detached-path',
      'The path does not reach parents in a detached tree.',
      (outer) => !seenAt(outer, child(outer), plainEvent(), Boolean),
    ],
    [
      'fixed-properties',
      'The properties of an event cannot be replaced.',
      () => !getOwnPropertyDescriptor(plainEvent(), 'target')!.configurable,
    ],
    [
      'unknown-shadow-dom',
      'An unknown library emulates shadow trees.',
      // An emulation brings its own ShadowRoot, or leaves the nodes where a tree walker finds them.
      (outer) =>
        !host.engineParent &&
        (getPrototypeOf(shadowChild(host, outer).parentNode) !==
          (win.ShadowRoot || Object).prototype ||
          create(document, 'createTreeWalker', outer, -1).firstChild()),
    ],
    [
      'closed-path',
      'composedPath() hides open trees inside a closed tree.',
      (outer) => {
        const inner = shadowChild(host, outer, 'closed');
        const target = shadowChild(host, child(inner));
        const slot = child(shadowChild(host, inner), 'slot');
        return seenAt(
          target,
          target,
          plainEvent(),
          (event) => event.composedPath().indexOf(slot) < 0,
        );
      },
    ],
    [
      'related-target-after-stop',
      'relatedTarget is not retargeted after a stop.',
      (outer) => {
        const inner = shadowChild(host, outer);
        return (
          stopped(child(inner, 'slot'), child(outer), mouseEvent(inner)).relatedTarget === inner
        );
      },
    ],
    [
      'wheel-related-target',
      'relatedTarget is not retargeted on wheel events.',
      (outer) => {
        const inner = shadowChild(host, outer);
        const event = new win.WheelEvent(PRIVATE_TYPE, { relatedTarget: inner });
        return (
          seenAt(document, document, event, () => event.relatedTarget) !==
          relatedAt(document, document, inner)
        );
      },
    ],
    [
      'window-target',
      'relatedTarget is not retargeted if the window is the target.',
      (outer) => {
        const inner = shadowChild(host, outer);
        return relatedAt(win, win, inner) !== relatedAt(document, document, inner);
      },
    ],
  ];
}
