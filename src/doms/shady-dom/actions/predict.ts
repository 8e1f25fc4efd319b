// What a click or Enter does once its listeners have run.
import { ancestorsOf } from '../../../core/ancestors';
import type { Dom } from '../../../core/dom';
import { activationOf, isSubmitType, type Action } from '../../../html/activation';
import { nameOf } from '../../../html/markup';
import { find } from '../../../support/arrays';
import { enginePath, isInTreeOf, isStray, SHADY_MARKUP, topOf } from '../trees';
import { ENGINE, invalidIn, STANDARD, strangersIn, type Control, type Sight } from './sights';

export type { Action };

/** Either is missing if nothing would happen. */
export interface Mistake {
  wrong: Action | undefined;
  right: Action | undefined;
}

/** An input that does something of its own with a click passes none on. */
const activation = (sight: Sight, path: EventTarget[]): Action | undefined =>
  /checkbox|radio|file|color/.test(nameOf(path[0]!) === 'input' ? (path[0] as Control).type : '')
    ? undefined
    : activationOf(SHADY_MARKUP, sight, path);

const isField = (control: Control): boolean =>
  nameOf(control) === 'input' &&
  /text|search|tel|url|email|password|date|month|week|time|number/.test(control.type);

/** https://html.spec.whatwg.org/#implicit-submission */
function implicitSubmission(sight: Sight, control: Control): Action | undefined {
  const form = sight.formOf(control);
  if (!form) return undefined;
  const controls = sight.controlsOf(form);
  const button = find(controls, ({ type }) => isSubmitType(type));
  if (button) return button.disabled ? undefined : { type: 'click', target: button };
  const isOnlyField = isField(control) && controls.filter(isField).length === 1;
  return isOnlyField ? { type: 'submit', target: form } : undefined;
}

/** Other controls take Enter as a click, or open something. */
const submitsOnEnter = (control: Control): boolean =>
  nameOf(control) === 'select'
    ? control.multiple || control.size > 1
    : isField(control) ||
      (nameOf(control) === 'input' && /checkbox|radio|range/.test(control.type));

/** Whether the engine would reset the controls of other trees, or wait for them to be valid. */
function meetsStrangers(action: Action | undefined): boolean {
  const form = action?.target as HTMLFormElement;
  if (action?.type === 'reset') return strangersIn(form).length > 0;
  return (
    action?.type === 'submit' &&
    invalidIn(form, action.source).some((control) => !isInTreeOf(form, control))
  );
}

function differences(wrong: Action | undefined, right: Action | undefined): Mistake | undefined {
  const isSame =
    wrong?.target === right?.target &&
    wrong?.source === right?.source &&
    wrong?.type === right?.type;
  return isSame && !meetsStrangers(right) ? undefined : { wrong, right };
}

/**
 * Returns what says how the engine would go wrong with this event, if it would. That may change as
 * listeners run, but the paths do not.
 */
export function predictor(
  dom: Dom,
  origin: EventTarget,
  event: Event,
): (() => Mistake | undefined) | undefined {
  const target = origin as Control;
  if (event.type === 'keypress') {
    const isEnter = (event as KeyboardEvent).keyCode === 13 && event.isTrusted !== false;
    if (!isEnter || !submitsOnEnter(target)) return undefined;
    return () =>
      differences(implicitSubmission(ENGINE, target), implicitSubmission(STANDARD, target));
  }
  if ((event as MouseEvent).button !== 0 || !target.nodeType) return undefined;
  const flatPath = enginePath(dom, target);
  const path = ancestorsOf<EventTarget>(dom, target);
  const top = topOf(target);
  if (!event.composed && !isStray(top)) path.length = path.indexOf(top) + 1;
  const length = event.bubbles ? undefined : 1;
  return () =>
    differences(
      activation(ENGINE, flatPath.slice(0, length)),
      activation(STANDARD, path.slice(0, length)),
    );
}
