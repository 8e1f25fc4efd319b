// Which form a control has, and which control a label: to the engine, and by the Standard.
import { toArray } from '../../../support/arrays';
import { read } from '../../../support/objects';
import { formOwner, labeledControl, nameOf } from '../../controls';
import { NATIVE } from '../internals';
import { descendantsOf, rootOf, SHADY_TREE } from '../trees';

export type Control = HTMLInputElement;

export interface Sight {
  formOf(control: Control): HTMLFormElement | null;
  controlOf(label: HTMLLabelElement): HTMLElement | null;
  /** In order. `elements` would leave out image buttons. */
  controlsOf(form: HTMLFormElement): Control[];
}

/** Searches the engine's document. */
const ask = ({ ownerDocument }: Node, method: string, query: string): unknown =>
  (read(ownerDocument!, NATIVE + method) as (query: string) => unknown).call(ownerDocument, query);

const renderedControls = (node: Node): Control[] =>
  toArray(ask(node, 'querySelectorAll', 'button,input,output,select,textarea') as Control[]);

export const ENGINE: Sight = {
  formOf: (control) => control.form,
  controlOf: (label) => label.control,
  controlsOf: (form) => renderedControls(form).filter((control) => control.form === form),
};

const isInTreeOf = (node: Node, other: Node | null): boolean =>
  !!other && rootOf(other) === rootOf(node);

/**
 * Within one tree the engine is believed. The parser can give a control a form that is not around it, and
 * a library may serve the labels of custom elements that the engine does not know for controls.
 */
export const STANDARD: Sight = {
  formOf(control) {
    const { form } = control;
    const isRight = form ? isInTreeOf(control, form) : !control.hasAttribute('form');
    return isRight ? form : formOwner(SHADY_TREE, control);
  },
  controlOf(label) {
    const id = label.getAttribute('for');
    const found = id === null ? label.control : (ask(label, 'getElementById', id) as Node | null);
    return !found || isInTreeOf(label, found) ? label.control : labeledControl(SHADY_TREE, label);
  },
  controlsOf: (form) =>
    (descendantsOf(rootOf(form)) as Control[]).filter(
      (control) => /^(button|input)$/.test(nameOf(control)) && STANDARD.formOf(control) === form,
    ),
};

/** The controls of other trees that the engine would reset with this form, or that would hold up its submit. */
export const strangersIn = (form: HTMLFormElement, type: string): Control[] =>
  ENGINE.controlsOf(form).filter(
    (control) =>
      !isInTreeOf(form, control) &&
      (type === 'reset' || (control.willValidate && !control.validity.valid)),
  );
