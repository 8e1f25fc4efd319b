// The steps of a checkbox or a radio button, before a click and after it.
import { formOwner } from '../../../html/controls';
import { findDescendant, hasAttribute, rootOf, type Markup } from '../../../html/markup';
import { fieldsOf } from '../internals';
import { typeOf } from '../markup';
import type { Repaired } from '../windows';

export interface Check {
  /** https://dom.spec.whatwg.org/#eventtarget-legacy-canceled-activation-behavior */
  cancel(): void;
  /** Whether `input` and `change` are due. */
  hasChanged: boolean;
}

export const isCheckable = (markup: Markup, target: EventTarget): target is HTMLInputElement =>
  markup.nameOf(target) === 'input' && /^(checkbox|radio)$/.test(typeOf(markup, target as Element));

const isChecked = ({ keys, markup }: Repaired, input: Element): boolean =>
  !!(fieldsOf(input)[keys.checked] ?? hasAttribute(markup, input, 'checked'));

function checkBox(repaired: Repaired, input: HTMLInputElement): Check {
  const { keys, originals } = repaired;
  const checked = isChecked(repaired, input);
  const indeterminate = fieldsOf(input)[keys.indeterminate];
  fieldsOf(input)[keys.indeterminate] = false;
  originals.setChecked.call(input, !checked);
  function cancel(): void {
    fieldsOf(input)[keys.indeterminate] = indeterminate;
    originals.setChecked.call(input, checked);
  }
  return { cancel, hasChanged: true };
}

/** https://html.spec.whatwg.org/#radio-button-group */
function isInGroup(markup: Markup, radio: Element, other: Element): boolean {
  const name = markup.nameOf(other) === 'input' && markup.attributeOf(other, 'name');
  if (!name || name !== markup.attributeOf(radio, 'name')) return false;
  return typeOf(markup, other) === 'radio' && formOwner(markup, other) === formOwner(markup, radio);
}

function checkRadio(repaired: Repaired, input: HTMLInputElement): Check {
  const { markup, originals } = repaired;
  const wasChecked = isChecked(repaired, input);
  const isChosen = (other: Element): boolean =>
    isInGroup(markup, input, other) && isChecked(repaired, other);
  const previous = !wasChecked && findDescendant(markup, rootOf(markup, input), isChosen);
  originals.setChecked.call(input, true);
  function cancel(): void {
    originals.setChecked.call(input, wasChecked);
    if (previous && isInGroup(markup, input, previous)) originals.setChecked.call(previous, true);
  }
  return { cancel, hasChanged: !wasChecked };
}

/** https://dom.spec.whatwg.org/#eventtarget-legacy-pre-activation-behavior */
export const check = (repaired: Repaired, input: HTMLInputElement): Check =>
  (typeOf(repaired.markup, input) === 'radio' ? checkRadio : checkBox)(repaired, input);
