// Turns happy-dom's calls of the callbacks into reactions, which are invoked as the operation ends.
import type { Win } from '../../../core/host';
import { last } from '../../../support/arrays';
import type { Patcher } from '../../../support/patches';
import type { Scope } from '../mutations';
import { setStep, type Change } from '../mutations/change';
import { forEachElement } from '../mutations/nodes';
import { currentOperation, operate, yielding, type Operation } from '../mutations/operation';
import type { Observer } from '../mutations/primitives';
import { wrap } from '../mutations/wrap';
import type { CallbackName } from './calls';
import { awaitsUpgrade, enqueue, enqueueUpgrade, invokeReactions, type Reactor } from './reactions';

/** The call of `define` that is under way, and the elements that happy-dom has upgraded so far. */
let defining: { operation: Operation; upgraded: Set<Element> } | undefined;

const invokeInOrder = (reactor: Reactor, element: Element, change: Change): void =>
  setStep(reactor.keys, change, element, () => invokeReactions(reactor, element));

const invokeAtEnd = (reactor: Reactor, element: Element, { endSteps }: Operation): void =>
  void endSteps.push(() => invokeReactions(reactor, element));

/** A change of an attribute first gives an element the callbacks that it is still owed. */
function takeAttributeChange(reactor: Reactor, element: Element, args?: unknown[]): boolean {
  if (!reactor.pending.has(element)) return false;
  if (awaitsUpgrade(reactor, element)) return true;
  const reaction = reactor.calls.prepare(element, 'attributeChangedCallback', args);
  if (!reaction) return false;
  enqueue(reactor, element, reaction);
  invokeReactions(reactor, element);
  return true;
}

function takeMove(reactor: Reactor, scope: Scope, element: Element, name: CallbackName): boolean {
  const { calls } = reactor;
  const operation = currentOperation();
  if (!operation || !calls.isCustom(element) || !scope(element)) return false;
  if (operation === defining?.operation && name === 'connectedCallback') {
    enqueueUpgrade(reactor, element);
    defining.upgraded.add(element);
    return true;
  }
  if (!operation.change) return false;
  if (!awaitsUpgrade(reactor, element)) {
    const reaction = calls.prepare(element, name);
    if (!reaction) return true;
    enqueue(reactor, element, reaction);
  } else if (name !== 'connectedCallback' || last(operation.parsed) === element) {
    // Its upgrade will do what is due. One that has just been parsed has its turn already.
    return true;
  }
  invokeInOrder(reactor, element, operation.change);
  return true;
}

/** happy-dom upgrades in the reverse of the order in which it met the elements. */
function define(reactor: Reactor, proceed: () => unknown): unknown {
  return operate((operation) => {
    const outer = defining;
    const upgraded = new Set<Element>();
    defining = { operation, upgraded };
    try {
      return yielding(operation, proceed);
    } finally {
      defining = outer;
      if (upgraded.size > 1) {
        const { ownerDocument } = upgraded.values().next().value!;
        forEachElement(reactor.keys, ownerDocument, 'shadow-including', (element) => {
          if (upgraded.delete(element)) invokeAtEnd(reactor, element, operation);
        });
      }
      upgraded.forEach((element) => invokeAtEnd(reactor, element, operation));
    }
  });
}

export function hookCallbacks(
  reactor: Reactor,
  patcher: Patcher,
  scope: Scope,
  window: Win,
): Observer {
  const { calls } = reactor;
  calls.intercept(patcher, (element, name, args) =>
    name === 'attributeChangedCallback'
      ? takeAttributeChange(reactor, element, args)
      : takeMove(reactor, scope, element, name),
  );
  calls.observeUpgrades(patcher, (element) => {
    const change = currentOperation()?.change;
    if (!change || !scope(element)) return;
    enqueueUpgrade(reactor, element);
    invokeInOrder(reactor, element, change);
  });
  wrap(patcher, window.CustomElementRegistry.prototype, 'define', (_, __, proceed) =>
    define(reactor, proceed),
  );
  return {
    created(element, operation) {
      if (!operation || !calls.isCustom(element) || !scope(element)) return;
      enqueueUpgrade(reactor, element);
      invokeAtEnd(reactor, element, operation);
    },
  };
}
