// Enqueues the reactions that the Standard has for each change, in place of happy-dom's calls.
import type { Win } from '../../../core/host';
import type { Patcher } from '../../../support/patches';
import { weakMap } from '../../../support/weak-map';
import type { Scope } from '../mutations';
import { forEachElement, isConnected } from '../mutations/nodes';
import { currentOperation, operate, yielding, type Operation } from '../mutations/operation';
import type { Observer } from '../mutations/primitives';
import { wrap } from '../mutations/wrap';
import type { CallbackName, Interceptor } from './calls';
import { enqueue, enqueueUpgrade, findReactions, invokeReactions } from './reactions';
import { reactionsOf, type Reactor } from './reactions';

/** For a call of `define` that is under way, the elements that happy-dom has upgraded so far. */
const upgradedBy = /* @__PURE__ */ weakMap<Operation, Element[]>();

/** A change of an attribute first gives an element the callbacks that it is still owed. */
function takeAttributeChange({ calls }: Reactor, element: Element, args?: unknown[]): boolean {
  const reactions = findReactions(element);
  if (!reactions) return false;
  if (reactions.awaitsUpgrade) return true;
  const reaction =
    reactions.queue.length && calls.prepare(element, element, 'attributeChangedCallback', args);
  if (!reaction) return false;
  reactions.queue.push(reaction);
  invokeReactions(reactions);
  return true;
}

const interceptorOf =
  (reactor: Reactor, scope: Scope): Interceptor =>
  (element, name, args) => {
    if (name === 'attributeChangedCallback') return takeAttributeChange(reactor, element, args);
    const operation = currentOperation();
    if (!operation) return false;
    if (findReactions(element)?.takenBy === operation) return true;
    const upgraded = name === 'connectedCallback' && upgradedBy.get(operation);
    if (!upgraded || !scope(element)) return false;
    reactionsOf(element).awaitsUpgrade = true;
    upgraded.push(element);
    return true;
  };

/** happy-dom upgrades in the reverse of the order in which it met the elements. */
function define(reactor: Reactor, proceed: () => unknown, operation: Operation): unknown {
  const upgraded: Element[] = [];
  upgradedBy.set(operation, upgraded);
  try {
    return yielding(operation, proceed);
  } finally {
    upgradedBy.set(operation, undefined);
    const waiting = new Set(upgraded.filter((element) => reactionsOf(element).awaitsUpgrade));
    if (waiting.size > 1) {
      forEachElement(reactor.keys, upgraded[0]!.ownerDocument, 'shadow-including', (element) => {
        if (waiting.delete(element)) enqueueUpgrade(reactor, element, operation.endSteps);
      });
    }
    waiting.forEach((element) => enqueueUpgrade(reactor, element, operation.endSteps));
  }
}

function observerOf(reactor: Reactor, scope: Scope): Observer {
  const { keys, calls } = reactor;
  const enqueueForTree =
    (name: CallbackName): Observer['inserted'] =>
    (node, parent, operation) => {
      if (!isConnected(keys, parent) || !scope(parent)) return;
      forEachElement(keys, node, 'shadow-including', (element) => {
        if (!calls.isCustom(parent, element)) return;
        const reactions = reactionsOf(element);
        reactions.takenBy = operation;
        if (reactions.awaitsUpgrade || calls.willUpgrade(parent, element)) {
          if (name === 'connectedCallback') enqueueUpgrade(reactor, element, operation.endSteps);
          return;
        }
        const reaction = calls.prepare(parent, element, name);
        if (reaction) enqueue(reactions, reaction, operation.endSteps);
      });
    };
  return {
    inserted: enqueueForTree('connectedCallback'),
    removing: enqueueForTree('disconnectedCallback'),
    created(element, operation) {
      if (operation && calls.isCustom(element, element) && scope(element)) {
        enqueueUpgrade(reactor, element, operation.firstEndSteps);
      }
    },
  };
}

export function layCallbacks(
  reactor: Reactor,
  patcher: Patcher,
  scope: Scope,
  { CustomElementRegistry }: Win,
): Observer {
  reactor.calls.intercept(patcher, interceptorOf(reactor, scope));
  wrap(patcher, CustomElementRegistry.prototype, 'define', (_, __, proceed) =>
    operate((operation) => define(reactor, proceed, operation)),
  );
  return observerOf(reactor, scope);
}
