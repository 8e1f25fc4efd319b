// The polyfill's rules as plain functions. Nothing here changes a prototype or a global.
import { dispatchEvent as dispatch } from './dispatch/dispatch-event';
import { join } from './dispatch/join';
import { findListener, removeListener } from './dispatch/listener-lists';
import { addListener } from './dispatch/listeners';
import { flatten } from './dispatch/options';
import { composedContains } from './helpers/nodes';
import { takeSnapshot, type Snapshot } from './helpers/snapshot';
import { retargetAny } from './hosts/ancestry';
import { ADD, DISPATCH, REMOVE } from './hosts/host';
import { unpatchedRealm } from './probes/windows';
import { check, checkTarget, isEvent } from './support/arguments';
import type { Members } from './support/members';
import { isObject } from './support/objects';

export { setRelatedTargets } from './dispatch/related-targets';
export { eventPath, type EventPathItem, type EventPathOptions } from './helpers/event-path';
export type { Snapshot } from './helpers/snapshot';
export { composedContains, deepActiveElement, retarget } from './helpers/nodes';

/** An event, or a wrapper such as React's synthetic events. */
export type EventLike = Event | { readonly nativeEvent: Event };

type Callback<E extends Event> = ((event: E) => void) | { handleEvent(event: E): void } | null;

function checkListener(target: unknown, type: unknown, callback: unknown): void {
  checkTarget(target, 'target');
  check(typeof type === 'string', 'type', 'a string');
  check(callback === null || isObject(callback), 'callback', 'a function, an object or null');
}

/** Adds a listener that runs in the Standard's order, and sees the Standard's targets. */
export function addEventListener<E extends Event = Event>(
  target: EventTarget,
  type: string,
  callback: Callback<E>,
  options?: AddEventListenerOptions | boolean,
): void {
  checkListener(target, type, callback);
  const realm = callback && unpatchedRealm(target);
  if (realm) addListener(realm, target, type, callback as EventListener, options);
  else if (callback) target[ADD](type, callback as EventListener, options);
}

/** Removes a listener that `addEventListener` added. */
export function removeEventListener<E extends Event = Event>(
  target: EventTarget,
  type: string,
  callback: Callback<E>,
  options?: EventListenerOptions | boolean,
): void {
  checkListener(target, type, callback);
  const listener = findListener(target, type, callback, flatten(options));
  const realm = unpatchedRealm(target);
  if (listener) removeListener(listener);
  // It may have been added while the polyfill was installed.
  else if (realm) realm.callPage(target, REMOVE, type, callback, flatten(options));
  else target[REMOVE](type, callback as EventListener, options);
}

/** Dispatches along the Standard's path. Returns false if the event was cancelled. */
export function dispatchEvent(target: EventTarget, event: Event): boolean {
  checkTarget(target, 'target');
  check(isEvent(event), 'event', 'an Event');
  const realm = unpatchedRealm(target);
  return realm ? dispatch(realm, target, event) : target[DISPATCH](event);
}

/** A frozen record of the event as the running listener sees it, still good after an `await`. */
export function snapshot(event: EventLike): Snapshot {
  check(isObject(event) && 'target' in event, 'event', 'an Event');
  const native: Event = (event as Members).nativeEvent || event;
  const realm = isEvent(native) && native.currentTarget && unpatchedRealm(native.currentTarget);
  if (realm) join(realm, native);
  return takeSnapshot(native);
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
  const contains = composedContains(node, path[0] || target);
  // The path leaves out closed trees, so for their nodes only today's tree can tell.
  return (
    path.indexOf(node) >= 0 || (contains && (!path[0] || retargetAny(node, currentTarget) !== node))
  );
}
