// Old Firefox and jsdom ignore `delegatesFocus`. Old Chromium gives the focus to the next stop of the Tab
// key, which may be slotted, or in a nested tree that does not delegate.
import type { Dom } from '../../../core/dom';
import { nameOf } from '../../../html/markup';
import { createElement } from '../../../support/create';
import { ownerOf } from '../../../support/objects';
import type { Installing, Repair } from '../../adapter';
import { nodeReader } from '../ancestry';
import { listen } from '../listen';
import { nativeMarkup } from '../markup';
import {
  captureMethod,
  delegateFocus,
  delegatingRoots,
  looksFocusable,
  supplyDelegatesFocus,
  type Focus,
} from './delegate';

const delegatingSample = ({ window }: Dom): ShadowRoot | undefined =>
  createElement(window.document).attachShadow?.({ mode: 'open', delegatesFocus: true });

export function nativeFocus(dom: Dom): Focus {
  const { window } = dom;
  const sample = delegatingSample(dom)!;
  const activeInRoot = nodeReader<Element>(sample, 'activeElement', [])!;
  const activeInDocument = nodeReader<Element>(window.document, 'activeElement', [])!;
  const openRootOf = nodeReader<ShadowRoot>(sample.host, 'shadowRoot', [])!;
  const delegates = nodeReader<boolean>(sample, 'delegatesFocus', []);
  function focusedIn(root: EventTarget | null): Element | null {
    const active = root && (activeInRoot(root) || activeInDocument(root));
    return active && (focusedIn(dom.shadowRootOf(active)) || active);
  }
  const focus: Focus = {
    dom,
    markup: nativeMarkup(dom),
    delegatingRootOf(element) {
      // The engine may know of one from before install.
      const root = delegates && openRootOf(element);
      return root && delegates(root) ? root : delegatingRoots.get(element);
    },
    focusedNear: (node) => focusedIn(dom.rootOf(node)),
    mayTakeFocus: (element) => looksFocusable(focus, element),
    give: captureMethod(window, 'focus'),
  };
  return focus;
}

/** https://html.spec.whatwg.org/#unfocusing-steps */
function patchBlur({ patcher, realm, global }: Installing, focus: Focus): void {
  const blur = captureMethod(global, 'blur');
  patcher.method<HTMLElement['blur']>(
    ownerOf(global.HTMLElement.prototype, 'blur')!,
    'blur',
    (original) =>
      function (this: HTMLElement) {
        const root = realm.isInstalled && focus.delegatingRootOf(this);
        const inside = root && focus.focusedNear(root);
        if (inside) blur(inside);
        else original.call(this);
      },
  );
}

export function patchDelegation(installing: Installing, focus: Focus): void {
  const { patcher, realm, global } = installing;
  realm.delivery.onRoot.push((root, host, { delegatesFocus }) => {
    if (delegatesFocus) delegatingRoots.set(host, root);
  });
  patcher.method<HTMLElement['focus']>(
    ownerOf(global.HTMLElement.prototype, 'focus')!,
    'focus',
    (original) =>
      function (this: HTMLElement, ...parameters) {
        const isDone =
          realm.isInstalled &&
          !!focus.delegatingRootOf(this) &&
          (delegateFocus(focus, this, parameters[0]) || !focus.standsForDelegate?.(this));
        if (!isDone) original.apply(this, parameters);
      },
  );
  if ('delegatesFocus' in global.ShadowRoot.prototype) return;
  supplyDelegatesFocus(patcher, global.ShadowRoot.prototype);
  patchBlur(installing, focus);
}

/** Chromium enters a delegate as the Tab key does, and has selected an input's text when `focus` is heard. */
function selectingText(focus: Focus): Focus {
  const { dom, give } = focus;
  const { select } = dom.window.HTMLInputElement.prototype;
  focus.give = (element, options) => {
    if (nameOf(element) !== 'input') return give(element, options);
    let isDone = false;
    function selectOnce(): void {
      if (isDone || focus.focusedNear(element) !== element) return;
      isDone = true;
      select.call(element);
    }
    const stop = listen(dom, dom.rootOf(element), 'focus', selectOnce, true);
    give(element, options);
    stop();
    // A window in the background gets no event.
    selectOnce();
  };
  return focus;
}

export const shadowFocus = (dom: Dom): Repair => ({
  // No probe may move the focus. But old Chromium shows that it takes the host for a stop of the Tab key.
  probe() {
    const root = delegatingSample(dom);
    return !!root && (!root.delegatesFocus || (root.host as HTMLElement).tabIndex >= 0);
  },
  configure({ delivery }) {
    delivery.notesRoots = true;
  },
  patch(installing) {
    const focus = nativeFocus(dom);
    const hasOwnDelegation = delegatingSample(dom)!.delegatesFocus;
    patchDelegation(installing, hasOwnDelegation ? selectingText(focus) : focus);
  },
});
