// Turns happy-dom's calls of the callbacks into reactions, which are invoked as the operation ends.
import type { Win } from '../../../core/dom';
import { isObject } from '../../../support/objects';
import type { Patcher } from '../../../support/patches';
import { documentOf, ownWindow } from '../internals';
import type { Scope } from '../mutations';
import { setStep, type Change } from '../mutations/change';
import { forEachElement, localNameOf } from '../mutations/nodes';
import { currentOperation, operate, yielding, type Operation } from '../mutations/operation';
import type { Observer, Prepare } from '../mutations/primitives';
import { wrap } from '../mutations/wrap';
import type { CallbackName } from './calls';
import {
  awaitsUpgrade,
  enqueue,
  enqueueUpgrade,
  invokeReactions,
  invokeUnder,
  type Reactor,
} from './reactions';

/** The call of `define` that is under way, and the elements that happy-dom has upgraded so far. */
let defining: { operation: Operation; name: unknown; upgraded: Set<Element> } | undefined;

const invokeInOrder = (reactor: Reactor, element: Element, change: Change): void =>
  setStep(reactor.keys, change, element, () => invokeReactions(reactor, element));

const invokeAtEnd = (reactor: Reactor, element: Element, { endSteps }: Operation): void =>
  void endSteps.push(() => invokeReactions(reactor, element));

const isCustom = (reactor: Reactor, element: Element): boolean =>
  reactor.calls.isCustom(element) || awaitsUpgrade(reactor, element);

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
  if (!operation || !isCustom(reactor, element) || !scope(element)) return false;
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
  } else if (name !== 'connectedCallback' || operation.parsed === element) {
    // Its upgrade will do what is due. One that has just been parsed has its turn already.
    return true;
  }
  invokeInOrder(reactor, element, operation.change);
  return true;
}

/** happy-dom upgrades in the reverse of the order in which it met the elements. */
function define(reactor: Reactor, name: unknown, proceed: () => unknown): unknown {
  return operate((operation) => {
    const outer = defining;
    const upgraded = new Set<Element>();
    defining = { operation, name, upgraded };
    try {
      return yielding(operation, proceed);
    } finally {
      defining = outer;
      if (upgraded.size > 1) {
        const document = documentOf(reactor.keys, upgraded.values().next().value!);
        forEachElement(reactor.keys, document, 'shadow-including', (element) => {
          if (upgraded.delete(element)) invokeAtEnd(reactor, element, operation);
        });
      }
      upgraded.forEach((element) => invokeAtEnd(reactor, element, operation));
    }
  });
}

/** From version 20, happy-dom upgrades an element in place, as it is connected or defined. */
function takeUpgrade(reactor: Reactor, element: Element, proceed: () => unknown): boolean {
  const { keys, findUpgradable } = reactor;
  const operation = currentOperation();
  if (operation?.change) invokeInOrder(reactor, element, operation.change);
  else if (defining && defining.operation === operation) defining.upgraded.add(element);
  else return false;
  const upgradable = findUpgradable(ownWindow(keys, element)!, localNameOf(keys, element));
  enqueueUpgrade(reactor, element, upgradable ? upgradable.construct : proceed);
  return true;
}

/** Before version 20, `define` makes a new element for each that has waited. */
function defer(
  reactor: Reactor,
  window: Win,
  name: string,
  isParsed: boolean,
): Prepare | undefined {
  const isDefined = defining?.name === name && defining.operation === currentOperation();
  const upgradable = (isParsed || isDefined) && reactor.findUpgradable(window, name);
  if (!upgradable) return undefined;
  return (element) => {
    upgradable.prepare(element, name);
    enqueueUpgrade(reactor, element, upgradable.construct);
    if (isDefined) defining!.upgraded.add(element);
  };
}

export function hookCallbacks(
  reactor: Reactor,
  patcher: Patcher,
  scope: Scope,
  { CustomElementRegistry: { prototype } }: Win,
): Observer {
  const { keys, calls, failed, pending } = reactor;
  calls.intercept(patcher, (element, name, args) => {
    if (failed.has(element)) return true;
    return name === 'attributeChangedCallback'
      ? takeAttributeChange(reactor, element, args)
      : takeMove(reactor, scope, element, name);
  });
  calls.interceptUpgrades(
    patcher,
    (element, proceed) => !!scope(element) && takeUpgrade(reactor, element, proceed),
  );
  wrap(patcher, prototype, 'define', (_, parameters, proceed) =>
    define(reactor, parameters[0], proceed),
  );
  // happy-dom's does nothing. A parent calls it to have its children before their turn.
  wrap(patcher, prototype, 'upgrade', (_, parameters, proceed) => {
    const root = parameters[0] as Node;
    if (pending.size && isObject(root) && keys.nodeArray in root) invokeUnder(reactor, root);
    return proceed();
  });
  return {
    defer: (document, name, isParsed) =>
      scope(document) && defer(reactor, ownWindow(keys, document)!, name, isParsed),
    created(element, operation) {
      if (!operation || !isCustom(reactor, element) || !scope(element)) return;
      enqueueUpgrade(reactor, element);
      invokeAtEnd(reactor, element, operation);
    },
  };
}
