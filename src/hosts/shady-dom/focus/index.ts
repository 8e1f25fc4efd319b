// ShadyDOM ignores `delegatesFocus`, and the engine cannot focus what it has yet to render.
import type { Host } from '../../../core/host';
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
import { attachShadow, isSlot, NATIVE, type ShadyDom } from '../internals';
import { patchCopies, rootPrototype } from '../prototypes';
import { enginePath, SHADY_MARKUP } from '../trees';
import { delegateOnPress } from './press';

/** Not every time, as a render also fires the `slotchange` events that are due in a microtask. */
function render(host: Host, element: Element): void {
  const path = enginePath(host, element);
  const isRendered = last(path) === host.window && !path.some(isSlot);
  if (!isRendered && host.windowOf(host.rootOf(host.outermost(element)))) host.emulation!.settle();
}

function shadyFocus(host: Host): Focus {
  const give = captureMethod(host.window, 'focus');
  const focus: Focus = {
    host,
    markup: SHADY_MARKUP,
    delegatingRootOf: (element) => delegatingRoots.get(element),
    focusedNear: () => read(host.window.document, NATIVE + 'activeElement') as Element | null,
    mayTakeFocus: (element) => looksFocusable(focus, element),
    give(element, options) {
      render(host, element);
      give(element, options);
    },
  };
  return focus;
}

function keepOption(installing: Installing, shady: ShadyDom): void {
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
      render(realm.host, this);
      original.call(this, options);
    };
  // Its wrappers call the second.
  for (const name of ['focus', NATIVE + 'focus']) {
    ownersOf(global, name).forEach((owner) => patcher.method(owner, name, make));
  }
}

export const delegatesFocus = (host: Host, shady: ShadyDom): Repair => ({
  probe: () => !attachShadow(createElement(host.window.document), 'open', true).delegatesFocus,
  patch(installing) {
    keepOption(installing, shady);
    patchFocus(installing, shadyFocus(host));
  },
});
