// Version 15 looks each callback up on the element, in the midst of the method that has cause to.
import type { Win } from '../../../core/dom';
import { includes } from '../../../support/arrays';
import { createElement } from '../../../support/create';
import { attempt, read } from '../../../support/objects';
import { createPatcher } from '../../../support/patches';
import { fieldsOf, keyOf } from '../internals';
import { DOCUMENT_FRAGMENT_NODE, hasCustomName, withKeys, type NodeKeys } from '../mutations/nodes';
import { nodePrototypeOf } from '../mutations/primitives';
import { wrap, type Around } from '../mutations/wrap';
import { CALLBACK_NAMES, type CallbackName, type Calls, type Interceptor } from './calls';

const SYMBOLS = [
  'connectedToDocument',
  'disconnectedFromDocument',
  'onRemoveAttribute',
  'onSetAttribute',
] as const;

type Callback = (...args: unknown[]) => unknown;

const callbackOf = (element: Element, name: CallbackName): Callback | undefined =>
  fieldsOf(element)[name] as Callback | undefined;

/** Puts a function of ours in the callback's place, until happy-dom has looked it up. */
const divert =
  (keys: NodeKeys, name: CallbackName, interceptor: Interceptor): Around<Element> =>
  (element, _, proceed) => {
    // An element that awaits its upgrade has no callback yet.
    if (!hasCustomName(keys, element) && !callbackOf(element, name)) return proceed();
    const patcher = createPatcher('instances');
    function value(...args: unknown[]): unknown {
      patcher.undo();
      const isTaken = interceptor(element, name, args.length ? args : undefined);
      return isTaken ? undefined : callbackOf(element, name)?.apply(element, args);
    }
    patcher.define(element, name, { value, writable: true });
    try {
      return proceed();
    } finally {
      patcher.undo();
    }
  };

function isObserved({ constructor }: Element, attribute: unknown): boolean {
  const key = attempt(() => keyOf(constructor, 'observedAttributes'));
  return !!key && includes(read(constructor, key) as unknown[], attribute);
}

export function ownMethodCalls(window: Win, keys: NodeKeys): Calls {
  const symbols = withKeys(keys, createElement(window.document), SYMBOLS);
  const node = nodePrototypeOf(window);
  const connectedToDocument = read(node, symbols.connectedToDocument) as Callback;

  /** happy-dom waits for a promise that this callback returns. A blank node has it do only that. */
  function callConnected(element: Element): void {
    connectedToDocument.call({
      [keys.nodeType]: DOCUMENT_FRAGMENT_NODE,
      [keys.window]: read(element, keys.window),
      connectedCallback: () => callbackOf(element, 'connectedCallback')!.call(element),
    });
  }

  return {
    intercept(patcher, interceptor) {
      const cover = (prototype: object, key: symbol, name: CallbackName): void =>
        wrap(patcher, prototype, key, divert(keys, name, interceptor));
      cover(node, symbols.connectedToDocument, 'connectedCallback');
      cover(node, symbols.disconnectedFromDocument, 'disconnectedCallback');
      cover(window.Element.prototype, symbols.onSetAttribute, 'attributeChangedCallback');
      cover(window.Element.prototype, symbols.onRemoveAttribute, 'attributeChangedCallback');
    },
    interceptUpgrades() {},
    isCustom: (element) => CALLBACK_NAMES.some((name) => callbackOf(element, name)),
    prepare(element, name, args) {
      if (!callbackOf(element, name) || (args && !isObserved(element, args[0]))) return undefined;
      if (name === 'connectedCallback') return () => callConnected(element);
      return () => callbackOf(element, name)!.apply(element, args || []);
    },
  };
}
