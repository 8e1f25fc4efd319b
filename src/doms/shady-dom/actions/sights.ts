// Which form a control has, and which control a label: to the engine, and by the Standard.
import type { Controls } from '../../../html/activation';
import { formOwner, labeledControl } from '../../../html/controls';
import { nameOf } from '../../../html/markup';
import { toArray } from '../../../support/arrays';
import { getterOf, prototypeOf, read } from '../../../support/objects';
import { NATIVE } from '../internals';
import { descendantsOf, isInTreeOf, isStray, SHADY_MARKUP, topOf } from '../trees';

export type Control = HTMLInputElement;

export interface Sight extends Controls {
  /** In order. `elements` would leave out image buttons. */
  controlsOf(form: HTMLFormElement): Control[];
}

/** Searches the engine's document. Another frame's has only the plain methods. */
function ask({ ownerDocument }: Node, method: string, query: string): unknown {
  const search =
    read(ownerDocument!, NATIVE + method) || read(prototypeOf(ownerDocument!)!, method);
  return (search as (query: string) => unknown).call(ownerDocument, query);
}

const renderedControls = (node: Node): Control[] =>
  toArray(ask(node, 'querySelectorAll', 'button,input,output,select,textarea') as Control[]);

export const ENGINE: Sight = {
  typeOf: (control) => control.type,
  formOf: (control) => control.form,
  controlOf: (label) => label.control,
  controlsOf: (form) => renderedControls(form).filter((control) => control.form === form),
};

/**
 * Within one tree the engine is believed. The parser can give a control a form that is not around it, and
 * a library may serve the labels of custom elements that the engine does not know for controls.
 */
export const STANDARD: Sight = {
  typeOf: ENGINE.typeOf,
  formOf(control) {
    const { form } = control;
    const isRight = form ? isInTreeOf(control, form) : !control.hasAttribute('form');
    return isRight ? form : formOwner(SHADY_MARKUP, control);
  },
  controlOf(label) {
    const id = label.getAttribute('for');
    const found = id === null ? label.control : (ask(label, 'getElementById', id) as Node | null);
    return !found || isInTreeOf(label, found) ? label.control : labeledControl(SHADY_MARKUP, label);
  },
  controlsOf(form) {
    const rendered = ENGINE.controlsOf(form);
    // ShadyDOM lists no stray among its parent's children.
    const hasStrays = rendered.some((control) => isStray(topOf(control)));
    return (hasStrays ? rendered : (descendantsOf(topOf(form)) as Control[])).filter(
      (control) => /^(button|input)$/.test(nameOf(control)) && STANDARD.formOf(control) === form,
    );
  },
};

export const elementsOf = (form: HTMLFormElement): Control[] =>
  toArray(getterOf<Node, Control[]>(prototypeOf(form)!, 'elements')!.call(form));

/** The controls of other trees that the engine would reset with this form. */
export const strangersIn = (form: HTMLFormElement): Control[] =>
  elementsOf(form).filter(
    (control) =>
      /^(button|input|output|select|textarea)$/.test(nameOf(control)) && !isInTreeOf(form, control),
  );

/** The controls for which the engine would not submit this form by this button, of whichever tree. */
export function invalidIn(form: HTMLFormElement, button: Element | null | undefined): Control[] {
  const { hasAttribute } = prototypeOf(form) as Element;
  if (hasAttribute.call(form, 'novalidate') || (button as Control | null)?.formNoValidate)
    return [];
  // By selector, which finds form-associated custom elements too.
  return elementsOf(form).filter(
    (control) => nameOf(control) !== 'fieldset' && control.matches(':invalid'),
  );
}
