// What makes an element focusable in a browser, and leaves no attribute in happy-dom before version 17.
import type { Win } from '../../../core/dom';
import { isEditable } from '../../../html/focusable-areas';
import { createElement } from '../../../support/create';
import { firstOwnerOf } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { weakMap } from '../../../support/weak-map';
import { fieldsOf, publicTarget, type Keys } from '../internals';

const givenTabIndex = /* @__PURE__ */ weakMap<EventTarget, boolean>();

/** Its setter takes -1 for a removal of the attribute. */
export function noteTabIndexes(keys: Keys, patcher: Patcher, window: Win): void {
  const sample = createElement(window.document);
  sample.tabIndex = -1;
  if (sample.hasAttribute('tabindex')) return;
  for (const { prototype } of [window.HTMLElement, window.SVGElement]) {
    const owner = firstOwnerOf(prototype, 'tabIndex');
    const set = owner && Object.getOwnPropertyDescriptor(owner, 'tabIndex')!.set;
    if (!set) continue;
    patcher.define(owner, 'tabIndex', {
      set(this: Element, value: unknown) {
        set.call(this, value);
        givenTabIndex.set(publicTarget(keys, this), true);
      },
    });
  }
}

export const isFocusableByProperty = (keys: Keys, element: Element): boolean =>
  !!givenTabIndex.get(element) || isEditable(fieldsOf(element)[keys.contentEditable]);
