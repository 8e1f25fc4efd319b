// https://html.spec.whatwg.org/#custom-element-reactions
import { attributeNamesOf, attributeOf } from '../markup';
import type { Step } from '../mutations/change';
import { forEachElement, isConnected, shadowRootOf, type NodeKeys } from '../mutations/nodes';
import { takeSteps } from '../mutations/operation';
import type { Calls } from './calls';
import type { FindUpgradable } from './upgrades';

interface Reactions {
  queue: Step[];
  /** It gets no callback until its turn, even if happy-dom has constructed it already. */
  awaitsUpgrade: boolean;
}

export interface Reactor {
  keys: NodeKeys;
  calls: Calls;
  /** The elements that are owed a reaction. None is once the outermost operation has ended. */
  pending: Map<Element, Reactions>;
  /** Those whose constructor is running in an upgrade, or has thrown there. They get no callback. */
  failed: WeakSet<Element>;
  findUpgradable: FindUpgradable;
}

export const awaitsUpgrade = ({ pending }: Reactor, element: Element): boolean =>
  !!pending.get(element)?.awaitsUpgrade;

export function enqueue({ pending }: Reactor, element: Element, reaction: Step): void {
  const reactions = pending.get(element);
  if (reactions) reactions.queue.push(reaction);
  else pending.set(element, { queue: [reaction], awaitsUpgrade: false });
}

/** https://html.spec.whatwg.org/#invoke-custom-element-reactions, for one element */
export function invokeReactions({ pending }: Reactor, element: Element): void {
  takeSteps(() => {
    const reaction = pending.get(element)?.queue.shift();
    if (!reaction) pending.delete(element);
    return reaction;
  });
}

type Construct = (element: Element) => unknown;

/** https://html.spec.whatwg.org/#concept-upgrade-an-element. Without `construct`, that part has run. */
function upgrade(reactor: Reactor, element: Element, construct: Construct | undefined): void {
  const { keys, calls, pending, failed } = reactor;
  pending.get(element)!.awaitsUpgrade = false;
  const changes = attributeNamesOf(keys, element).map((name) => [
    name,
    null,
    attributeOf(keys, element, name),
  ]);
  const wasConnected = isConnected(keys, element);
  if (construct) {
    failed.add(element);
    construct(element);
    failed.delete(element);
  }
  const callbacks = changes.map((args) =>
    calls.prepare(element, 'attributeChangedCallback', args, !!construct),
  );
  if (wasConnected) callbacks.push(calls.prepare(element, 'connectedCallback'));
  for (const callback of callbacks) if (callback) enqueue(reactor, element, callback);

  // In a browser, what the constructor puts in a shadow tree is connected there and then.
  const root = !construct && shadowRootOf(keys, element);
  if (root) invokeUnder(reactor, root);
}

/** Gives the elements of a tree what they are owed. */
export function invokeUnder(reactor: Reactor, root: Node): void {
  forEachElement(reactor.keys, root, 'shadow-including', (element) => {
    if (reactor.pending.has(element)) invokeReactions(reactor, element);
  });
}

export function enqueueUpgrade(reactor: Reactor, element: Element, construct?: Construct): void {
  if (awaitsUpgrade(reactor, element)) return;
  enqueue(reactor, element, () => upgrade(reactor, element, construct));
  reactor.pending.get(element)!.awaitsUpgrade = true;
}
