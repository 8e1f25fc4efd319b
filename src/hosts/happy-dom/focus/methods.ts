// The patches of `focus`, `blur`, `activeElement` and `attachShadow`.
import type { Win } from '../../../core/host';
import { firstOwnerOf, has, prototypeOf, read, write } from '../../../support/objects';
import { createPatcher, type Patcher } from '../../../support/patches';
import { intercept } from '../dispatch/fired';
import { publicTarget } from '../internals';
import { focusableAreaOf } from './areas';
import { focusedIn, setFocused, type FocusKeys } from './internals';
import {
  activeElementOf,
  focusOf,
  hasTheFocus,
  runFocusingSteps,
  runUnfocusingSteps,
  type Focus,
} from './steps';

type Method = (this: Element, ...parameters: unknown[]) => void;

// A library's wrapper may lie between our method and happy-dom's, and must be called. So happy-dom's
// goes through its motions unheard. At its last event we put the focus back, and make the move ourselves.

function focusThrough(focus: Focus, element: Element, callBeneath: () => void): void {
  const { keys, host, document } = focus;
  const covers = createPatcher('instances');
  const old = focusedIn(keys, document);
  // happy-dom calls the public method, which a component may have overridden.
  if (old) covers.method(old, 'blur', () => () => {});
  if (read(element, 'disabled') && focusableAreaOf(host, element)) hideDisabled(covers, element);
  function take({ type, relatedTarget }: FocusEvent): void {
    if (type !== 'focusin') return;
    covers.undo();
    setFocused(keys, document, relatedTarget as Element | null);
    runFocusingSteps(focus, element);
  }
  try {
    intercept(element, ['focus', 'focusin'], take, callBeneath);
  } finally {
    covers.undo();
  }
}

function blurThrough(focus: Focus, element: Element, callBeneath: () => void): void {
  const covers = createPatcher('instances');
  if (read(element, 'disabled')) hideDisabled(covers, element);
  function take({ type }: FocusEvent): void {
    if (type !== 'focusout') return;
    covers.undo();
    runUnfocusingSteps(focus, element);
  }
  try {
    intercept(element, ['blur', 'focusout'], take, callBeneath);
  } finally {
    covers.undo();
  }
}

/** happy-dom does nothing for an element with such a property, whatever its kind. */
const hideDisabled = (covers: Patcher, element: Element): void =>
  covers.define(element, 'disabled', { value: false, writable: true });

function patchFocusAndBlur(keys: FocusKeys, patcher: Patcher, prototype: object): void {
  patcher.method<Method>(
    prototype,
    'focus',
    (original) =>
      function (...parameters) {
        const focus = focusOf(keys, this);
        const callBeneath = (): void => original.apply(this, parameters);
        if (!focus) return callBeneath();
        focusThrough(focus, publicTarget(keys, this) as Element, callBeneath);
      },
  );
  patcher.method<Method>(
    prototype,
    'blur',
    (original) =>
      function (...parameters) {
        const focus = focusOf(keys, this);
        if (!focus || !hasTheFocus(focus, publicTarget(keys, this) as Element)) {
          return original.apply(this, parameters);
        }
        const focused = focusedIn(keys, focus.document)!;
        blurThrough(focus, focused, () => original.apply(focused, parameters));
      },
  );
}

/** happy-dom takes the focus from a node that is removed, but does not know a select behind its proxy. */
function patchSelectRemoval(keys: FocusKeys, patcher: Patcher, prototype: object): void {
  const key = keys.disconnectedFromDocument;
  if (has(prototype, key)) return;
  function value(this: Element): void {
    const document = this.ownerDocument;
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
