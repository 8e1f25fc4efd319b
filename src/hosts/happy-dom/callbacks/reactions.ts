// https://html.spec.whatwg.org/#custom-element-reactions
import { weakMap } from '../../../support/weak-map';
import { forEachElement, isConnected, shadowRootOf, type NodeKeys } from '../mutations/nodes';
import { takeSteps, type Operation, type Step } from '../mutations/operation';
import type { Calls } from './calls';

export interface Reactor {
  keys: NodeKeys;
  calls: Calls;
}

/** What we keep for a custom element. */
export interface Reactions {
  element: Element;
  queue: Step[];
  /** happy-dom constructs it earlier than a browser would. It gets no callback until its turn. */
  awaitsUpgrade: boolean;
  /** The last operation to enqueue for it, in place of the calls that happy-dom makes in there. */
  takenBy: Operation | undefined;
}

const byElement = /* @__PURE__ */ weakMap<Element, Reactions>();

export const findReactions = (element: Element): Reactions | undefined => byElement.get(element);

export function reactionsOf(element: Element): Reactions {
  const found = findReactions(element);
  if (found) return found;
  const reactions = { element, queue: [], awaitsUpgrade: false, takenBy: undefined };
  byElement.set(element, reactions);
  return reactions;
}

/** https://html.spec.whatwg.org/#invoke-custom-element-reactions, for one element */
export function invokeReactions({ queue }: Reactions): void {
  if (queue.length) takeSteps(() => queue.shift());
}

export function enqueue(reactions: Reactions, reaction: Step, elementQueue: Step[]): void {
  reactions.queue.push(reaction);
  elementQueue.push(() => invokeReactions(reactions));
}

/** https://html.spec.whatwg.org/#concept-upgrade-an-element, less the constructor, which has run. */
function upgrade({ keys, calls }: Reactor, reactions: Reactions): void {
  const { element, queue } = reactions;
  if (!reactions.awaitsUpgrade) return;
  reactions.awaitsUpgrade = false;
  const callbacks = element.getAttributeNames().map((name) => {
    const args = [name, null, element.getAttribute(name)];
    return calls.prepare(element, element, 'attributeChangedCallback', args);
  });
  if (isConnected(keys, element))
    callbacks.push(calls.prepare(element, element, 'connectedCallback'));
  for (const callback of callbacks) if (callback) queue.push(callback);

  // In a browser, what the constructor puts in a shadow tree is connected there and then.
  const root = shadowRootOf(keys, element);
  if (!root) return;
  forEachElement(keys, root, 'shadow-including', (descendant) => {
    const inner = findReactions(descendant);
    if (inner) invokeReactions(inner);
  });
}

export function enqueueUpgrade(reactor: Reactor, element: Element, elementQueue: Step[]): void {
  const reactions = reactionsOf(element);
  reactions.awaitsUpgrade = true;
  enqueue(reactions, () => upgrade(reactor, reactions), elementQueue);
}
