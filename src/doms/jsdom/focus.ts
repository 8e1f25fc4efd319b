import type { Dom } from '../../core/dom';
import { getFocusableArea } from '../../html/focus-delegate';
import { isEditable, isFocusableArea, type TreeWithoutLayout } from '../../html/focusable-areas';
import { createElement } from '../../support/create';
import type { Repair } from '../adapter';
import { nodeReader } from '../native/ancestry';
import { nativeFocus, patchDelegation, shadowFocus } from '../native/focus';
import { patchRemoval } from './removal';

export function jsdomFocus(dom: Dom): Repair {
  const repair = shadowFocus(dom);
  repair.patch = (installing) => {
    const { assignedNodes } = dom.window.HTMLSlotElement.prototype;
    patchRemoval(installing);
    const focus = nativeFocus(dom);
    // The shared tree reads `host` by the public getter.
    focus.dom = Object.create(dom);
    const sample = createElement(dom.window.document).attachShadow({ mode: 'open' });
    focus.dom.hostOf = nodeReader<Element>(sample, 'host', [])!;
    const tree: TreeWithoutLayout = Object.create(focus);
    tree.isFilled = (slot) => assignedNodes.call(slot).length > 0;
    // jsdom lacks the member, so what a page assigns is a plain property.
    tree.isFocusableOtherwise = (element) =>
      isEditable(Object.getOwnPropertyDescriptor(element, 'contentEditable')?.value);
    // jsdom would focus a hidden element, so a try is not enough.
    focus.mayTakeFocus = (element) => isFocusableArea(tree, element);
    // It cannot focus a video or a dialog. The host then stands for that delegate, as it does unaided.
    focus.standsForDelegate = (host) => !!getFocusableArea(focus, host, focus.mayTakeFocus);
    patchDelegation(installing, focus);
  };
  return repair;
}
