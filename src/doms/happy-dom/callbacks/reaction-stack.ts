// From version 16, each window has a "reaction stack", which calls a callback as soon as it gets it.
import type { Win } from '../../../core/dom';

import { attempt, prototypeOf, read } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { documentOf, fieldsOf, keyOf, ownWindow } from '../internals';
import { hasCustomName, localNameOf, type NodeKeys } from '../mutations/nodes';
import { wrap } from '../mutations/wrap';
import type { CallbackName, Calls } from './calls';

type Callbacks = Record<CallbackName, ((...args: unknown[]) => unknown) | undefined>;

interface Definition {
  elementClass: CustomElementConstructor;
  observedAttributes: Set<unknown>;
  lifecycleCallbacks?: Callbacks;
  /** The same, as early versions spell it. */
  livecycleCallbacks?: Callbacks;
}

interface Stack {
  window: Win;
  enqueueReaction(element: Element, name: CallbackName, args?: unknown[]): void;
}

const callbackOf = (
  definition: Definition | undefined,
  name: CallbackName,
): Callbacks[CallbackName] =>
  (definition?.lifecycleCallbacks || definition?.livecycleCallbacks)?.[name];

const findKey = (object: object, description: string): symbol | undefined =>
  attempt(() => keyOf(object, description));

function interceptUpgrades(
  { HTMLElement }: Win,
  patcher: Patcher,
  take: (element: Element, proceed: () => unknown) => boolean,
): void {
  // Before version 20, happy-dom upgrades only in `define`.
  const key = findKey(HTMLElement.prototype, 'onCustomElementConnected');
  if (!key) return;
  wrap<Element>(patcher, HTMLElement.prototype, key, (element, _, proceed) =>
    take(element, proceed) ? undefined : proceed(),
  );
}

export function reactionStackCalls(window: Win, keys: NodeKeys): Calls | undefined {
  const stackKey = findKey(window, 'customElementReactionStack');
  if (!stackKey) return undefined;
  const registryKey = keyOf(window.customElements, 'registry');
  const prototype = prototypeOf(read(window, stackKey) as Stack) as Stack;

  let enqueueReaction = prototype.enqueueReaction;

  const stackOf = (node: Node): Stack => fieldsOf(ownWindow(keys, node)!)[stackKey] as Stack;
  function definitionOf({ window }: Stack, element: Element): Definition | undefined {
    const registry = fieldsOf(window.customElements)[registryKey] as Map<string, Definition>;
    return registry?.get(localNameOf(keys, element));
  }

  return {
    intercept(patcher, interceptor) {
      patcher.method<Stack['enqueueReaction']>(prototype, 'enqueueReaction', (original) => {
        enqueueReaction = original;
        return function (this: Stack, element, name, args) {
          // Optimisation: happy-dom asks for every element.
          const isTaken = hasCustomName(keys, element) && interceptor(element, name, args);
          if (!isTaken) original.call(this, element, name, args);
        };
      });
    },
    interceptUpgrades: (patcher, take) => interceptUpgrades(window, patcher, take),
    isCustom: (element) =>
      hasCustomName(keys, element) && !!definitionOf(stackOf(element), element),
    prepare(element, name, args, isOverdue) {
      const stack = stackOf(element);
      const { document } = stack.window;
      const definition = definitionOf(stack, element);
      const callback = callbackOf(definition, name);
      if (!callback || (!isOverdue && documentOf(keys, element) !== document)) return undefined;
      if (args && !definition!.observedAttributes.has(args[0])) return undefined;
      // happy-dom makes no call for an element that has since gone to another document.
      return () =>
        documentOf(keys, element) === document
          ? enqueueReaction.call(stack, element, name, args)
          : callback.apply(element, args || []);
    },
  };
}
