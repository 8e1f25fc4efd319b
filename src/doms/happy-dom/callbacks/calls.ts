// How a version of happy-dom calls the callbacks of custom elements, and how to come between.
import type { Patcher } from '../../../support/patches';

export const CALLBACK_NAMES = [
  'connectedCallback',
  'disconnectedCallback',
  'attributeChangedCallback',
] as const;

export type CallbackName = (typeof CALLBACK_NAMES)[number];

/** Is asked before each of happy-dom's calls. Returns whether it has taken the call over. */
export type Interceptor = (element: Element, name: CallbackName, args?: unknown[]) => boolean;

export interface Calls {
  intercept(patcher: Patcher, interceptor: Interceptor): void;
  /** Is asked before happy-dom upgrades an element in place, which `proceed` has it do. */
  interceptUpgrades(
    patcher: Patcher,
    take: (element: Element, proceed: () => unknown) => boolean,
  ): void;
  /** Whether happy-dom has callbacks for an element. */
  isCustom(element: Element): boolean;
  /**
   * The call that happy-dom would make now, if it would make one, to be made later. `isOverdue` says that it
   * would have made it already, in the window's document, had we not put off the element's constructor.
   */
  prepare(
    element: Element,
    name: CallbackName,
    args?: unknown[],
    isOverdue?: boolean,
  ): (() => void) | undefined;
}
