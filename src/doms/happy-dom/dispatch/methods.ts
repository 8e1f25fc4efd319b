// The patches of `addEventListener`, `removeEventListener` and `dispatchEvent`.
import { NONE, type Win } from '../../../core/dom';
import { has, prototypeOf } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { findDispatch } from '../../../views/dispatch';
import { distrust } from '../events/members';
import { dispatchEvent, dispatchLoad } from './dispatch';
import { eventTypeOf, fieldsOf, publicTarget, type Keys } from '../internals';
import {
  addListener,
  eraseCaptureListeners,
  removeListener,
  type Beneath,
  type Listen,
  type ListenSteps,
} from './listeners';
import { attributeOf } from '../markup';
import type { DispatchEvent } from './originals';
import { repairedFor, type Repaired } from '../windows';

/** happy-dom calls the method again at each node of a dispatch that it began without us. */
const isInOwnLoop = (keys: Keys, event: Event): boolean =>
  fieldsOf(event)[keys.eventPhase] !== NONE && !findDispatch(event);

const isWindowLoad = ({ keys, window }: Repaired, target: EventTarget, event: Event): boolean =>
  target === window &&
  eventTypeOf(keys, event) === 'load' &&
  fieldsOf(event)[keys.target] === window.document;

/** The target's window, if the dispatch is ours to run. */
function dispatcherOf(keys: Keys, target: EventTarget, event: Event): Repaired | undefined {
  const repaired = repairedFor(keys, target, event && eventTypeOf(keys, event));
  if (!repaired || !(event instanceof repaired.originals.Event)) return undefined;
  return !isInOwnLoop(keys, event) || isWindowLoad(repaired, target, event) ? repaired : undefined;
}

/** `receiver` is for a window's own methods, which are bound. */
export function patchMethods(keys: Keys, patcher: Patcher, holder: object, receiver?: Win): void {
  const { addEventListener, removeEventListener } = holder as Beneath;
  const beneath = { addEventListener, removeEventListener };
  function patchListen(name: string, steps: ListenSteps): void {
    patcher.method<Listen>(
      holder,
      name,
      (original) =>
        function (type, callback, options) {
          const target = receiver || this;
          if (repairedFor(keys, target, type))
            steps(keys, beneath, target, type, callback, options);
          else original.call(target, type, callback, options);
        },
    );
  }
  patchListen('addEventListener', addListener);
  patchListen('removeEventListener', removeListener);
  patcher.method<DispatchEvent>(
    holder,
    'dispatchEvent',
    (original) =>
      function (event) {
        const target = receiver || this;
        const repaired = dispatcherOf(keys, target, event);
        if (!repaired) return original.call(target, event);
        if (isInOwnLoop(keys, event)) return dispatchLoad(repaired, event);
        if (!findDispatch(event)) distrust(event);
        return dispatchEvent(repaired, publicTarget(keys, target), event);
      },
  );
}

/** The prototypes whose `dispatchEvent` adds steps that our dispatch takes over. */
export const overridersOf = (window: Win): EventTarget[] =>
  [
    window.Element,
    window.HTMLAnchorElement,
    window.HTMLAreaElement,
    window.HTMLButtonElement,
    window.HTMLDetailsElement,
    window.HTMLInputElement,
    window.HTMLLabelElement,
  ]
    .map(({ prototype }) => prototype)
    .filter((prototype) => has(prototype, 'dispatchEvent'));

/** Unlike browsers, happy-dom's buttons and inputs drop these. Tests of disabled buttons count on that. */
const isClickAtDisabled = (
  { keys, originals }: Repaired,
  target: EventTarget,
  event: Event,
): boolean =>
  eventTypeOf(keys, event) === 'click' &&
  event instanceof originals.MouseEvent &&
  originals.dropsClickAtDisabled &&
  attributeOf(keys, target as Element, 'disabled') !== null;

export function bypassOverride(keys: Keys, patcher: Patcher, prototype: EventTarget): void {
  const parent = prototypeOf(prototype) as EventTarget;
  const mayDrop = 'disabled' in prototype;
  patcher.method<DispatchEvent>(
    prototype,
    'dispatchEvent',
    (original) =>
      function (event) {
        const repaired = dispatcherOf(keys, this, event);
        if (!repaired) return original.call(this, event);
        if (mayDrop && isClickAtDisabled(repaired, this, event)) return false;
        return parent.dispatchEvent.call(this, event);
      },
  );
}

export function patchOpen(keys: Keys, patcher: Patcher, prototype: object): void {
  patcher.method<(this: Document, ...parameters: unknown[]) => unknown>(
    prototype,
    'open',
    (original) =>
      function (...parameters) {
        if (repairedFor(keys, this)) eraseCaptureListeners(keys, this);
        return original.apply(this, parameters);
      },
  );
}
