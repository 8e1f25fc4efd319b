// The polyfill's rules as plain functions. Nothing here changes a prototype or a global.
import { describePath, type EventPathItem, type EventPathOptions } from './helpers/event-path';
import { contains, innermostActiveElement } from './helpers/nodes';
import { takeSnapshot, type Snapshot } from './helpers/snapshot';
import { documentOf, readNode, retargetAny, treeOf } from './hosts';
import { unpatchedRealm } from './install/unpatched';
import { setList } from './lists/set-related-targets';
import { check, checkNode, checkTarget, checkTargetOrNull } from './support/arguments';
import { attempt, isObject } from './support/objects';

export { addEventListener, dispatchEvent, removeEventListener } from './install/ponyfill-methods';
export type { EventPathItem, EventPathOptions, Snapshot };

/** An event, or a wrapper such as React's synthetic events. */
export type EventLike = Event | { readonly nativeEvent: Event };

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
  setList(event, targets, retargetAny);
  return event;
}

/** A frozen record of the event as the running listener sees it, still good after an `await`. */
export function snapshot(event: EventLike): Snapshot {
  check(isObject(event) && 'target' in event, 'event', 'an Event');
  const native = (event as { nativeEvent?: Event }).nativeEvent || (event as Event);
  return takeSnapshot(native, unpatchedRealm);
}

/** The Standard's `event.composedPath()`. */
export const composedPath = (event: EventLike): EventTarget[] => snapshot(event).path.slice();

/** The innermost target that the running listener may see. */
export function deepTarget(event: EventLike): EventTarget | null {
  const { path, target } = snapshot(event);
  return path[0] || target;
}

/** Whether the event happened at `node` or inside it, slotted content included. */
export function happenedInside(event: EventLike, node: Node): boolean {
  const { path, target, currentTarget } = snapshot(event);
  const isInside = composedContains(node, path[0] || target);
  // The path leaves out closed trees, so for their nodes only today's tree can tell.
  const isHidden = !path.length || retargetAny(node, currentTarget) !== node;
  return path.indexOf(node) >= 0 || (isInside && isHidden);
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
  return contains(treeOf(documentOf(node)!), node, other);
}

/** The focused element under `root`, by default the document, looking into open shadow trees. */
export function deepActiveElement(root: Document | ShadowRoot = document): Element | null {
  check(!!attempt(() => 'activeElement' in root), 'root', 'a Document or ShadowRoot');
  return innermostActiveElement(readNode, root);
}

/**
 * The path that a dispatch at `target` would have, target first, less the nodes that closed trees
 * hide from the target. It is empty if the event would not be dispatched.
 */
export function eventPath(target: EventTarget, options: EventPathOptions = {}): EventPathItem[] {
  checkTarget(target, 'target');
  return describePath(treeOf(documentOf(target)!), target, options);
}
