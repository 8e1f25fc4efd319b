// One behavioural test for each defect. Probes change no tree of the page, and use a type of event
// that it never hears.
import { SHADY } from '../hosts/ancestry';
import { ADD, DISPATCH, PRIVATE_TYPE, REMOVE, type Host } from '../hosts/host';
import type { Members } from '../support/members';
import { attempt, getOwnPropertyDescriptor, getPrototypeOf } from '../support/objects';

/** A probe returns whether it saw the defect. One that throws lacks the feature that would have it. */
export type Probe = [name: string, description: string, probe: () => unknown];

export const createElement = (host: Host): HTMLElement => host.win.document.createElement('div');

/** Gives an element a shadow tree, and returns the one node in that. */
export function shadowChild(
  host: Host,
  outer: Members = createElement(host),
  mode = 'open',
): HTMLElement {
  const root = (outer[SHADY + 'attachShadow'] || outer.attachShadow).call(outer, { mode });
  const child = root.appendChild(createElement(host));
  if (host.settle) host.settle();
  return child;
}

/** The probes, in the order of the flags of `Defect`. */
export function probes(host: Host): Probe[] {
  const { win } = host;
  const element = (): HTMLElement => createElement(host);
  const plainEvent = (): Event => new win.Event(PRIVATE_TYPE, { composed: true });
  const mouseEvent = (relatedTarget: EventTarget): Event =>
    new win.MouseEvent(PRIVATE_TYPE, { relatedTarget });

  /** Dispatches past any patches, and returns what `read` gives in a capture listener of `at`. */
  function seenAt(
    at: EventTarget,
    target: EventTarget,
    event = plainEvent(),
    read: (event: Members) => unknown = Boolean,
  ): unknown {
    let seen;
    const listener = (): unknown => (seen = attempt(() => read(event)));
    host.callEngine(at, ADD, PRIVATE_TYPE, listener, true);
    host.callEngine(target, DISPATCH, event);
    host.callEngine(at, REMOVE, PRIVATE_TYPE, listener, true);
    return seen;
  }
  const relatedAt = (at: EventTarget, target: EventTarget, related: EventTarget): unknown =>
    seenAt(at, target, mouseEvent(related), (event) => event.relatedTarget);
  function capturesLate(target: EventTarget): unknown {
    let isLate: unknown;
    const listener = (): unknown => (isLate = true);
    host.callEngine(target, ADD, PRIVATE_TYPE, listener);
    const seen = seenAt(target, target, plainEvent(), () => isLate);
    host.callEngine(target, REMOVE, PRIVATE_TYPE, listener);
    return seen;
  }
  function stoppedEvent(at: EventTarget = element(), event = plainEvent(), target = at): Event {
    seenAt(at, target, event, () => event.stopPropagation());
    return event;
  }

  return [
    [
      'capture-order',
      'Capture listeners do not run first at a target.',
      () => capturesLate(element()),
    ],
    [
      'retargeting',
      'The path does not follow shadow trees.',
      (outer = element()) =>
        seenAt(outer, shadowChild(host, outer), plainEvent(), (event) => event.target) !== outer,
    ],
    [
      'window-related-target',
      'relatedTarget is not retargeted at the window.',
      (inner = shadowChild(host)) =>
        relatedAt(win, win.document, inner) !== relatedAt(win.document, win.document, inner),
    ],
    [
      'listener-options',
      'Listener options are read as true.',
      () => {
        let isRead;
        host.callEngine(element(), ADD, PRIVATE_TYPE, element, {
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
      (event = stoppedEvent()) => !event.composedPath || event.composedPath()[0],
    ],
    [
      'detached-related-target',
      'relatedTarget is not retargeted in a detached tree.',
      (
        outer = element(),
        inner = shadowChild(host, outer) && shadowChild(host, outer.appendChild(element())),
      ) => relatedAt(outer, outer, inner) === inner,
    ],
    [
      'window-in-path',
      'The path does not reach the window if target is relatedTarget.',
      () => !seenAt(win, win.document, mouseEvent(win.document)),
    ],
    [
      'target-after-dispatch',
      'target is wrong after dispatch.',
      (outer = element()) =>
        !stoppedEvent().target || stoppedEvent(shadowChild(host, outer)).target !== outer,
    ],
    [
      'touch-target',
      'Touch.target is not retargeted.',
      (target = shadowChild(host)) =>
        seenAt(
          win,
          win.document,
          new win.TouchEvent(PRIVATE_TYPE, { touches: [new win.Touch({ identifier: 1, target })] }),
          (event) => event.touches[0].target,
        ) === target,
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
      // Old WebKit does not show the flag in `cancelBubble`.
      (event = stoppedEvent()) => event.cancelBubble || !seenAt(win.document, win.document, event),
    ],
    [
      'detached-path',
      'The path does not reach parents in a detached tree.',
      (outer = element()) => !seenAt(outer, outer.appendChild(element())),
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
      (outer = element(), root = shadowChild(host, outer).parentNode) =>
        !host.engineParent &&
        (getPrototypeOf(root) !== (win.ShadowRoot || Object).prototype ||
          win.document.createTreeWalker(outer, -1).firstChild()),
    ],
    [
      'closed-path',
      'composedPath() hides open trees inside a closed tree.',
      (
        outer = shadowChild(host, element(), 'closed'),
        target = shadowChild(host, outer.appendChild(element())),
      ) => {
        const slot = shadowChild(host, outer).appendChild(win.document.createElement('slot'));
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
      (outer = element(), inner = shadowChild(host, outer)) =>
        (
          stoppedEvent(
            inner.appendChild(win.document.createElement('slot')),
            mouseEvent(inner),
            outer.appendChild(element()),
          ) as MouseEvent
        ).relatedTarget === inner,
    ],
    [
      'wheel-related-target',
      'relatedTarget is not retargeted on wheel events.',
      (relatedTarget = shadowChild(host)) => {
        const event = new win.WheelEvent(PRIVATE_TYPE, { relatedTarget });
        return (
          seenAt(win.document, win.document, event, () => event.relatedTarget) !==
          relatedAt(win.document, win.document, relatedTarget)
        );
      },
    ],
  ];
}
