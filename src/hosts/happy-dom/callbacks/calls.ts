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
  /** Whether happy-dom has callbacks for an element. `context` is a node of the document in question. */
  isCustom(context: Node, element: Element): boolean;
  /** The call that happy-dom would make now, if it would make one, to be made later. */
  prepare(
    context: Node,
    element: Element,
    name: CallbackName,
    args?: unknown[],
  ): (() => void) | undefined;
  /** Whether happy-dom is going to upgrade such an element as it connects it. */
  willUpgrade(context: Node, element: Element): boolean;
}
