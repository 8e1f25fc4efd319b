// happy-dom fires its events by calling the target's `dispatchEvent`. A browser does not, so a spy or
// an override of that method must see the page's calls only.
import type { Win } from '../../../core/dom';
import { includes } from '../../../support/arrays';
import { firstOwnerOf } from '../../../support/objects';
import { createPatcher, type Patcher } from '../../../support/patches';
import { fireClick } from '../activation/click';
import { dispatchEvent, fireEvent } from './dispatch';
import { eventTypeOf, publicTarget, type Keys } from '../internals';
import { repairedFor } from '../windows';

type Method = (this: Element, ...parameters: unknown[]) => void;

/** Runs an action, and gives `take` its calls of the target's `dispatchEvent` for the given types. */
export function intercept<Taken extends Event>(
  keys: Keys,
  target: EventTarget,
  types: string[],
  take: (event: Taken) => unknown,
  action: () => void,
): void {
  const patcher = createPatcher('instances');
  const cover = (): void => patcher.define(target, 'dispatchEvent', { value, writable: true });
  function value(event: Taken): unknown {
    // Listeners must find the method as the page left it.
    patcher.undo();
    try {
      return includes(types, eventTypeOf(keys, event)) ? take(event) : target.dispatchEvent(event);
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

export function patchForms(keys: Keys, patcher: Patcher, window: Win): void {
  function patch(name: string, type: string): void {
    patcher.method<Method>(
      firstOwnerOf(window.HTMLFormElement.prototype, name)!,
      name,
      (original) =>
        function (...parameters) {
          const repaired = repairedFor(keys, this);
          const action = (): void => original.apply(this, parameters);
          if (!repaired) return action();
          const form = publicTarget(keys, this);
          function take(event: SubmitEvent): boolean {
            // happy-dom names the form where no button was given.
            if (event.submitter === form) Reflect.set(event, 'submitter', null);
            return fireEvent(repaired!, form, event);
          }
          intercept(keys, this, [type], take, action);
        },
    );
  }
  patch('requestSubmit', 'submit');
  patch('reset', 'reset');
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
