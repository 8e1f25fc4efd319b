// What a click does once its listeners have run, unless it is at a checkbox or a radio button.
import { includes } from '../support/arrays';
import { isDisabled, isInteractive, isSummary } from './controls';
import { hasAttribute, type Markup } from './markup';

/** What a DOM takes its controls for. An engine beneath an emulation may be asked too. */
export interface Controls {
  /** The keyword of the state that a button or an input is in. */
  typeOf(control: HTMLInputElement): string;
  formOf(control: HTMLInputElement): HTMLFormElement | null;
  controlOf(label: HTMLLabelElement): HTMLElement | null;
}

export interface Action {
  /** The first three are the event that it fires. A link or a summary fires none, and just acts. */
  type: 'click' | 'submit' | 'reset' | 'act';
  target: HTMLElement;
  /** The label or the button that causes it. */
  source?: HTMLElement;
}

export const isSubmitType = (type: string): boolean => type === 'submit' || type === 'image';

/**
 * https://dom.spec.whatwg.org/#eventtarget-activation-behavior. As in browsers, an element with nothing
 * to do passes the click on: a plain button in a link.
 */
export function activationOf(
  markup: Markup,
  controls: Controls,
  path: EventTarget[],
): Action | undefined {
  let isInInteractive = false;
  for (const source of path as (HTMLInputElement & HTMLLabelElement)[]) {
    const name = markup.nameOf(source);
    if (name === 'label' && !isInInteractive) {
      const target = controls.controlOf(source);
      if (target && !includes(path, target)) return { type: 'click', target, source };
    } else if (name === 'button' || name === 'input') {
      const state = controls.typeOf(source);
      const type = isSubmitType(state) ? 'submit' : state === 'reset' && state;
      const target = type && !isDisabled(markup, source) && controls.formOf(source);
      if (target) return { type, target, source };
    } else if (name === 'a' || name === 'area') {
      if (hasAttribute(markup, source, 'href')) return { type: 'act', target: source };
    } else if (name === 'summary' && !isInInteractive && isSummary(markup, source)) {
      return { type: 'act', target: source };
    }
    isInInteractive ||= isInteractive(markup, source);
  }
  return undefined;
}
