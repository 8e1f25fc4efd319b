// ShadyDOM ignores `delegatesFocus`, and the engine cannot focus what it has yet to render.
import type { Dom } from '../../../core/dom';
import { last } from '../../../support/arrays';
import { createElement } from '../../../support/create';
import { read } from '../../../support/objects';
import type { Installing, Repair } from '../../adapter';
import {
  captureMethod,
  delegateFocus,
  delegatingRoots,
  looksFocusable,
  ownersOf,
  supplyDelegatesFocus,
  type Focus,
} from '../../native/focus/delegate';
import { attachShadow, isSlot, NATIVE, type Shady } from '../internals';
import { patchCopies, rootPrototype } from '../prototypes';
import { enginePath, SHADY_MARKUP } from '../trees';
import { delegateOnPress } from './press';

/** Not every time, as a render also fires the `slotchange` events that are due in a microtask. */
function render(dom: Dom, element: Element): void {
  const path = enginePath(dom, element);
  const isRendered = last(path) === dom.window && !path.some(isSlot);
  if (!isRendered && dom.windowOf(dom.rootOf(dom.outermost(element)))) dom.emulation!.settle();
}

function shadyFocus(dom: Dom): Focus {
  const give = captureMethod(dom.window, 'focus');
  const focus: Focus = {
    dom,
    markup: SHADY_MARKUP,
    delegatingRootOf: (element) => delegatingRoots.get(element),
    focusedNear: () => read(dom.window.document, NATIVE + 'activeElement') as Element | null,
    mayTakeFocus: (element) => looksFocusable(focus, element),
    give(element, options) {
      render(dom, element);
      give(element, options);
    },
  };
  return focus;
}

function keepOption(installing: Installing, shady: Shady): void {
  patchCopies<Element['attachShadow']>(
    installing,
    shady,
    'attachShadow',
    (original) =>
      function (this: Element, ...parameters) {
        const root = original.apply(this, parameters);
        // With `noPatch`, the plain method makes one of the engine's.
        if (shady.isShadyRoot(root) && parameters[0].delegatesFocus)
          delegatingRoots.set(this, root);
        return root;
      },
  );
  supplyDelegatesFocus(installing.patcher, rootPrototype(installing.global.document));
}

function patchFocus(installing: Installing, focus: Focus): void {
  const { patcher, realm, global } = installing;
  const endPress = delegateOnPress(installing, focus);
  const make = (original: HTMLElement['focus']): HTMLElement['focus'] =>
    function (this: HTMLElement, options) {
      if (!realm.isInstalled) return original.call(this, options);
      endPress();
      if (delegatingRoots.get(this)) return void delegateFocus(focus, this, options);
      render(realm.dom, this);
      original.call(this, options);
    };
  // Its wrappers call the second.
  for (const name of ['focus', NATIVE + 'focus']) {
    ownersOf(global, name).forEach((owner) => patcher.method(owner, name, make));
  }
}

export const delegatesFocus = (dom: Dom, shady: Shady): Repair => ({
  probe: () => !attachShadow(createElement(dom.window.document), 'open', true).delegatesFocus,
  patch(installing) {
    keepOption(installing, shady);
    patchFocus(installing, shadyFocus(dom));
  },
});
