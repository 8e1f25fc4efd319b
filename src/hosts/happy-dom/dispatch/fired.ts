// happy-dom fires its events by calling the target's `dispatchEvent`. A browser does not, so a spy or
// an override of that method must see the page's calls only.
import type { Win } from '../../../core/host';
import { includes } from '../../../support/arrays';
import { firstOwnerOf } from '../../../support/objects';
import { createPatcher, type Patcher } from '../../../support/patches';
import { fireClick } from '../activation/behaviours';
import { dispatchEvent } from './dispatch';
import { publicTarget, type Keys } from '../internals';
import { repairedFor, type Repaired } from '../windows';

type Method = (this: Element, ...parameters: unknown[]) => void;

/** Runs an action, and takes its calls of the target's `dispatchEvent` for the given types. */
function intercept(
  repaired: Repaired,
  target: EventTarget,
  types: string[],
  action: () => void,
): void {
  const patcher = createPatcher('instances');
  const cover = (): void => patcher.define(target, 'dispatchEvent', { value, writable: true });
  function value(event: Event): boolean {
    // Listeners must find the method as the page left it.
    patcher.undo();
    try {
      return includes(types, event.type)
        ? dispatchEvent(repaired, publicTarget(repaired.keys, target), event)
        : target.dispatchEvent(event);
    } finally {
      cover();
    }
  }
  cover();
  try {
    return action();
  } finally {
    patcher.undo();
  }
}

/** `ours` are the methods that we have laid. A target that has one of them needs no help. */
export function patchFiring(keys: Keys, patcher: Patcher, window: Win, ours: unknown[]): void {
  function patch(prototype: object, name: string, types: string[]): void {
    patcher.method<Method>(
      prototype,
      name,
      (original) =>
        function (...parameters) {
          const repaired = !includes(ours, this.dispatchEvent) && repairedFor(keys, this);
          const action = (): void => original.apply(this, parameters);
          return repaired ? intercept(repaired, this, types, action) : action();
        },
    );
  }
  for (const { prototype } of [window.HTMLElement, window.SVGElement]) {
    patch(prototype, 'focus', ['focus', 'focusin']);
    patch(prototype, 'blur', ['blur', 'focusout']);
  }
  const form = firstOwnerOf(window.HTMLFormElement.prototype, 'requestSubmit')!;
  patch(form, 'requestSubmit', ['submit']);
  patch(form, 'reset', ['reset']);
}

export function patchClick(keys: Keys, patcher: Patcher, prototype: HTMLElement): void {
  patcher.method<(this: Element) => void>(
    prototype,
    'click',
    (original) =>
      function () {
        const repaired = repairedFor(keys, this);
        if (repaired) fireClick(repaired, dispatchEvent, publicTarget(keys, this) as Element);
        else original.call(this);
      },
  );
}
