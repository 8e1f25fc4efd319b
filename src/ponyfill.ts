// The polyfill's rules as plain functions. Nothing here changes a prototype or a global.
import { retarget as retargetIn } from './core/retarget';
import { closestElement, closestOnPath } from './helpers/closest';
import { describePath, type EventPathItem, type EventPathOptions } from './helpers/event-path';
import { startListening, type Callback, type ListenInsideOptions } from './helpers/listen-inside';
import { contains, innermostActiveElement } from './helpers/nodes';
import { nativeEventOf, readEvent, type EventLike, type Sight } from './helpers/read-event';
import { takeSnapshot, type Snapshot } from './helpers/snapshot';
import { isInside } from './helpers/targets';
import type { Reading } from './helpers/types';
import { originalOf, pageOf, readNode, sampleElement, treeOf } from './doms/find';
import { borrowAnswers } from './install/unpatched';
import { defaultList } from './lists/default-lists';
import type { ListView } from './lists/hold-list';
import { setList } from './lists/set-related-targets';
import { check, checkNode, checkTarget, checkTargetOrNull } from './support/arguments';
import { attempt, has } from './support/objects';
import { givenList } from './lists/given-lists';
import { seenList } from './views/related-targets';

export { addEventListener, dispatchEvent, removeEventListener } from './install/ponyfill-methods';
export type { EventLike, EventPathItem, EventPathOptions, ListenInsideOptions, Snapshot };

const retargetAny = (a: EventTarget | null, b: EventTarget | null): EventTarget | null =>
  retargetIn(treeOf(a), a, b);

const listView: ListView = (event) => seenList(event, retargetAny);

/** Calls `answer` with what the running listener should see. */
function withSight<T>(event: Event, answer: (sight: Sight, reading: Reading) => T): T {
  const original = has(event, 'composedPath') ? undefined : originalOf(event);
  const takeBack = borrowAnswers(event);
  try {
    const tree = treeOf(event.target || event.currentTarget);
    const reading = { event, tree, list: givenList(event), originalOf };
    return answer(readEvent(reading, original), reading);
  } finally {
    if (takeBack) takeBack();
  }
}

/**
 * Gives an event a list of related targets, and returns the event.
 *
 * @throws TypeError if an argument or an entry is wrong, or if the event was made with a
 * `relatedTarget` and the list does not start with it.
 * @throws InvalidStateError if the event is being dispatched.
 * @throws RangeError if the list has more than 10,000 entries.
 */
export function setRelatedTargets<E extends Event>(
  event: E,
  targets: ArrayLike<EventTarget | null>,
): E {
  setList(event, targets, listView);
  return event;
}

/** A frozen record of the event as the running listener sees it, still good after an `await`. */
export function snapshot(event: EventLike): Snapshot {
  return withSight(nativeEventOf(event), (sight, reading) =>
    takeSnapshot(reading, sight, defaultList),
  );
}

/** The Standard's `event.composedPath()`. */
export const composedPath = (event: EventLike): EventTarget[] => snapshot(event).path.slice();

/** The innermost target that the running listener may see. */
export function deepTarget(event: EventLike): EventTarget | null {
  return withSight(nativeEventOf(event), ({ path, target }) => path[0] || target);
}

/** Whether the event happened at `node` or inside it, slotted content included. */
export function happenedInside(event: EventLike, node: Node): boolean {
  const native = nativeEventOf(event);
  checkNode(node);
  return withSight(native, (sight) => isInside(treeOf(node), sight, node));
}

/**
 * The innermost element that matches, from the deep target up to and including the current target,
 * through open roots and slots. It is null if there is none.
 *
 * @throws TypeError if an argument is wrong.
 * @throws the engine's own error, a `SyntaxError`, if the selector is bad.
 */
export function closestTarget<Name extends keyof HTMLElementTagNameMap>(
  event: EventLike,
  selector: Name,
): HTMLElementTagNameMap[Name] | null;
export function closestTarget<E extends Element = Element>(
  event: EventLike,
  selector: string,
): E | null;
export function closestTarget(event: EventLike, selector: string): Element | null {
  const native = nativeEventOf(event);
  check(typeof selector === 'string', 'selector', 'a string');
  return withSight(
    native,
    (sight, { tree }) =>
      sight.target && closestOnPath(tree, sight, event, selector, sampleElement(sight.target)),
  );
}

/**
 * Hears each event of a type at `node` or inside it, exactly once, in open shadow trees at any depth.
 * That includes events that do not bubble, are not composed, or are kept in a tree by their related
 * target. The callback runs in the capture phase; `deepTarget` tells it where the event happened.
 *
 * A root that comes later is found a microtask after its host is added or defined. One that is attached
 * at any other time is missed.
 *
 * @returns a function that stops it.
 * @throws TypeError if an argument is wrong.
 */
export function listenInside<Type extends keyof HTMLElementEventMap>(
  node: Node,
  type: Type,
  callback: Callback<HTMLElementEventMap[Type]>,
  options?: ListenInsideOptions,
): () => void;
export function listenInside<E extends Event = Event>(
  node: Node,
  type: string,
  callback: Callback<E>,
  options?: ListenInsideOptions,
): () => void;
export function listenInside(
  node: Node,
  type: string,
  callback: Callback<Event>,
  options: ListenInsideOptions = {},
): () => void {
  checkNode(node);
  return startListening(pageOf(node), node, type, callback, options);
}

/** `a` as `b` may see it: `a` itself, or the host of the outermost shadow tree that hides it. */
export function retarget(a: EventTarget, b: EventTarget | null): EventTarget;
export function retarget(a: EventTarget | null, b: EventTarget | null): EventTarget | null;
export function retarget(a: EventTarget | null, b: EventTarget | null): EventTarget | null {
  checkTargetOrNull(a, 'a');
  checkTargetOrNull(b, 'b');
  return retargetAny(a, b);
}

/** Whether `other` is `node`, or is inside it through any number of shadow roots and slots. */
export function composedContains(node: Node, other: EventTarget | null): boolean {
  checkNode(node);
  checkTargetOrNull(other, 'other');
  return contains(treeOf(node), node, other);
}

/**
 * The nearest element at or above `node` that matches, through slots and hosts. It is null if there is
 * none. It passes over the closed trees that `node` is not in.
 *
 * @throws TypeError if an argument is wrong.
 * @throws the engine's own error, a `SyntaxError`, if the selector is bad.
 */
export function composedClosest<Name extends keyof HTMLElementTagNameMap>(
  node: Node,
  selector: Name,
): HTMLElementTagNameMap[Name] | null;
export function composedClosest<E extends Element = Element>(
  node: Node,
  selector: string,
): E | null;
export function composedClosest(node: Node, selector: string): Element | null {
  checkNode(node);
  check(typeof selector === 'string', 'selector', 'a string');
  return closestElement(treeOf(node), node, selector, sampleElement(node));
}

/** The focused element under `root`, by default the document, looking into open shadow trees. */
export function deepActiveElement(
  root: Document | ShadowRoot | undefined = attempt(() => document),
): Element | null {
  check(!!attempt(() => 'activeElement' in root!), 'root', 'a Document or ShadowRoot');
  return innermostActiveElement(readNode, root!);
}

/**
 * The path that a dispatch at `target` would have, target first, less the nodes that closed trees
 * hide from the target. It is empty if the event would not be dispatched.
 */
export function eventPath(target: EventTarget, options: EventPathOptions = {}): EventPathItem[] {
  checkTarget(target, 'target');
  return describePath(treeOf(target), target, options);
}
