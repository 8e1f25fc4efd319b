import type { Host } from '../../core/host';
import { isFocusableArea, type TreeWithoutLayout } from '../../html/focusable-areas';
import { createElement } from '../../support/create';
import type { Repair } from '../adapter';
import { nodeReader } from '../native/ancestry';
import { nativeFocus, patchDelegation, shadowFocus } from '../native/focus';
import { patchRemoval } from './removal';

export function jsdomFocus(host: Host): Repair {
  const repair = shadowFocus(host);
  repair.patch = (installing) => {
    const { assignedNodes } = host.window.HTMLSlotElement.prototype;
    patchRemoval(installing);
    const focus = nativeFocus(host);
    // The shared tree reads `host` by the public getter.
    focus.host = Object.create(host);
    const sample = createElement(host.window.document).attachShadow({ mode: 'open' });
    focus.host.hostOf = nodeReader<Element>(sample, 'host', [])!;
    const tree: TreeWithoutLayout = Object.create(focus);
    tree.isFilled = (slot) => assignedNodes.call(slot).length > 0;
    // jsdom would focus a hidden element, so a try is not enough.
    focus.mayTakeFocus = (element) => isFocusableArea(tree, element);
    patchDelegation(installing, focus);
  };
  return repair;
}
