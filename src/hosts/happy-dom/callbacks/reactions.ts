// https://html.spec.whatwg.org/#custom-element-reactions
import type { Step } from '../mutations/change';
import { forEachElement, isConnected, shadowRootOf, type NodeKeys } from '../mutations/nodes';
import { takeSteps } from '../mutations/operation';
import type { Calls } from './calls';

interface Reactions {
  queue: Step[];
  /** happy-dom constructs it earlier than a browser would. It gets no callback until its turn. */
  awaitsUpgrade: boolean;
}

export interface Reactor {
  keys: NodeKeys;
  calls: Calls;
  /** The elements that are owed a reaction. None is once the outermost operation has ended. */
  pending: Map<Element, Reactions>;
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

/** https://html.spec.whatwg.org/#concept-upgrade-an-element, less the constructor, which has run. */
function upgrade(reactor: Reactor, element: Element): void {
  const { keys, calls, pending } = reactor;
  pending.get(element)!.awaitsUpgrade = false;
  const callbacks = element
    .getAttributeNames()
    .map((name) =>
      calls.prepare(element, 'attributeChangedCallback', [name, null, element.getAttribute(name)]),
    );
  if (isConnected(keys, element)) callbacks.push(calls.prepare(element, 'connectedCallback'));
  for (const callback of callbacks) if (callback) enqueue(reactor, element, callback);

  // In a browser, what the constructor puts in a shadow tree is connected there and then.
  const root = shadowRootOf(keys, element);
  if (!root) return;
  forEachElement(keys, root, 'shadow-including', (descendant) => {
    if (pending.has(descendant)) invokeReactions(reactor, descendant);
  });
}

export function enqueueUpgrade(reactor: Reactor, element: Element): void {
  if (awaitsUpgrade(reactor, element)) return;
  enqueue(reactor, element, () => upgrade(reactor, element));
  reactor.pending.get(element)!.awaitsUpgrade = true;
}
