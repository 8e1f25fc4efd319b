// The steps of a checkbox or a radio button, before a click and after it.
import { find, toArray } from '../../../support/arrays';
import { firstOwnerOf } from '../../../support/objects';
import { nameOf, rootOf } from '../controls';

export interface Check {
  /** https://dom.spec.whatwg.org/#eventtarget-legacy-canceled-activation-behavior */
  cancel(): void;
  /** Whether `input` and `change` are due. */
  hasChanged: boolean;
}

export const isCheckable = (target: EventTarget): target is HTMLInputElement =>
  nameOf(target) === 'input' && /^(checkbox|radio)$/.test((target as HTMLInputElement).type);

function checkBox(input: HTMLInputElement): Check {
  const { checked, indeterminate } = input;
  setChecked(input, !checked);
  input.indeterminate = false;
  function cancel(): void {
    setChecked(input, checked);
    input.indeterminate = indeterminate;
  }
  return { cancel, hasChanged: true };
}

/** https://html.spec.whatwg.org/#radio-button-group */
const isInGroup = (radio: HTMLInputElement, other: HTMLInputElement): boolean =>
  other.type === 'radio' && !!other.name && other.name === radio.name && other.form === radio.form;

function checkRadio(input: HTMLInputElement): Check {
  const wasChecked = input.checked;
  const inputs = toArray(rootOf(input).querySelectorAll('input'));
  const previous = find(inputs, (other) => other.checked && isInGroup(input, other));
  setChecked(input, true);
  function cancel(): void {
    setChecked(input, wasChecked);
    if (!wasChecked && previous && isInGroup(input, previous)) setChecked(previous, true);
  }
  return { cancel, hasChanged: !wasChecked };
}

/** Past the setter that React lays on each input: it ignores a change that came through that. */
function setChecked(input: HTMLInputElement, checked: boolean): void {
  Reflect.set(firstOwnerOf(input, 'checked')!, 'checked', checked, input);
}

/** https://dom.spec.whatwg.org/#eventtarget-legacy-pre-activation-behavior */
export const check = (input: HTMLInputElement): Check =>
  input.type === 'radio' ? checkRadio(input) : checkBox(input);
