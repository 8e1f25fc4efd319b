// The patches of `focus`, `blur`, `activeElement` and `attachShadow`.
import type { Win } from '../../../core/dom';
import { last } from '../../../support/arrays';
import { firstOwnerOf, has, prototypeOf, read, write } from '../../../support/objects';
import { createPatcher, type Patcher } from '../../../support/patches';
import { intercept } from '../dispatch/fired';
import { documentOf, eventTypeOf, publicTarget } from '../internals';
import { focusedIn, setFocused, type FocusKeys } from './internals';
import {
  activeElementOf,
  focusableAreaOf,
  focusOf,
  hasTheFocus,
  requestFocus,
  runUnfocusingSteps,
  type Focus,
} from './steps';

type Method = (this: Element, ...parameters: unknown[]) => void;

interface Detour {
  element: Element;
  /** The events that happy-dom fires at the element, in order. */
  types: string[];
  /** What keeps happy-dom from refusing, or from calling the page. It is lifted before `steps`. */
  covers: Patcher;
  steps(lastEvent: FocusEvent): void;
}

/**
 * A library's wrapper may lie between our method and happy-dom's, and must be called. So happy-dom's
 * goes through its motions unheard, and at its last event we make the move ourselves.
 */
function callWithDetour(keys: FocusKeys, detour: Detour, callBeneath: () => void): void {
  const { element, types, covers, steps } = detour;
  function take(event: FocusEvent): void {
    if (eventTypeOf(keys, event) !== last(types)) return;
    covers.undo();
    steps(event);
  }
  try {
    intercept(keys, element, types, take, callBeneath);
  } finally {
    covers.undo();
  }
}

/** happy-dom does nothing for an element with such a property, whatever its kind. */
const hideDisabled = (covers: Patcher, element: Element): void =>
  covers.define(element, 'disabled', { value: false, writable: true });

function detourOfFocus(focus: Focus, element: Element): Detour {
  const { keys, document } = focus;
  const covers = createPatcher('instances');
  const old = focusedIn(keys, document);
  // happy-dom calls the public method, which a component may have overridden.
  if (old) covers.method(old, 'blur', () => () => {});
  if (focusableAreaOf(focus, element)) hideDisabled(covers, element);
  function steps({ relatedTarget }: FocusEvent): void {
    setFocused(keys, document, relatedTarget as Element | null);
    requestFocus(focus, element);
  }
  return { element, types: ['focus', 'focusin'], covers, steps };
}

function detourOfBlur(focus: Focus): Detour {
  const element = focusedIn(focus.keys, focus.document)!;
  const covers = createPatcher('instances');
  hideDisabled(covers, element);
  const steps = (): void => runUnfocusingSteps(focus, element);
  return { element, types: ['blur', 'focusout'], covers, steps };
}

function patchFocusAndBlur(keys: FocusKeys, patcher: Patcher, prototype: object): void {
  patcher.method<Method>(
    prototype,
    'focus',
    (original) =>
      function (...parameters) {
        const focus = focusOf(keys, this);
        const callBeneath = (): void => original.apply(this, parameters);
        if (!focus) return callBeneath();
        callWithDetour(
          keys,
          detourOfFocus(focus, publicTarget(keys, this) as Element),
          callBeneath,
        );
      },
  );
  patcher.method<Method>(
    prototype,
    'blur',
    (original) =>
      function (...parameters) {
        const focus = focusOf(keys, this);
        // As in Chromium, any host gives up the focus inside it, though it does not delegate.
        if (!focus || !hasTheFocus(focus, publicTarget(keys, this) as Element)) {
          return original.apply(this, parameters);
        }
        const detour = detourOfBlur(focus);
        callWithDetour(keys, detour, () => original.apply(detour.element, parameters));
      },
  );
}

/** happy-dom takes the focus from a node that is removed, but does not know a select behind its proxy. */
function patchSelectRemoval(keys: FocusKeys, patcher: Patcher, prototype: object): void {
  const key = keys.disconnectedFromDocument;
  if (has(prototype, key)) return;
  function value(this: Element): void {
    const document = documentOf(keys, this);
    const isFocused = read(document, keys.activeElement) === publicTarget(keys, this);
    if (isFocused && focusOf(keys, this)) setFocused(keys, document, null);
    (read(prototypeOf(prototype)!, key) as Method).call(this);
  }
  patcher.define(prototype, key, { value, writable: true, enumerable: false });
}

export function patchFocusMembers(keys: FocusKeys, patcher: Patcher, window: Win): void {
  for (const { prototype } of [window.HTMLElement, window.SVGElement]) {
    patchFocusAndBlur(keys, patcher, firstOwnerOf(prototype, 'focus')!);
  }
  patchSelectRemoval(keys, patcher, window.HTMLSelectElement.prototype);
  patcher.getter<ShadowRoot, Element | null>(
    firstOwnerOf(window.ShadowRoot.prototype, 'activeElement')!,
    'activeElement',
    (original) =>
      function () {
        const focus = focusOf(keys, this);
        return focus ? activeElementOf(focus, this) : original.call(this);
      },
  );
  patcher.method<(this: Element, init: ShadowRootInit) => ShadowRoot>(
    window.Element.prototype,
    'attachShadow',
    (original) =>
      function (init) {
        const root = original.call(this, init);
        // happy-dom misspells the option.
        if (init?.delegatesFocus && focusOf(keys, this)) write(root, keys.delegatesFocus, true);
        return root;
      },
  );
}
