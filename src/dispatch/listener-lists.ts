// The wrapped listeners of each target. Each is also registered with the engine, as its wrapper.
import { undoAll, type Member, type Members, type Undos } from '../support/members';
import { weakMap } from '../support/objects';
import type { Realm } from './realm';

/** https://dom.spec.whatwg.org/#concept-event-listener */
export interface Listener {
  realm: Realm;
  owner: EventTarget;
  eventType: string;
  callback: Members;
  options: AddEventListenerOptions & { capture: boolean };
  wrapper: Member;
  /** What removes it. Empty once it is removed. */
  undos: Undos;
  /** The zone.js zone that it was added in. The engine's call would enter it, but ours does not. */
  zone?: Members;
  /** Stands for the last joined dispatch that the engine called it in. */
  heard?: object;
}

/** A list is replaced and never changed, so a step under way keeps the one that it began with. */
export const lists = /* @__PURE__ */ weakMap<EventTarget, Record<string, Listener[]>>();

export function listOf(
  target: EventTarget,
  type: string,
  capture: boolean,
): Listener[] | undefined {
  const all = lists.get(target);
  return all && all[+capture + type];
}

export const findListener = (
  target: EventTarget,
  type: string,
  callback: unknown,
  capture: boolean,
): Listener | undefined =>
  (listOf(target, type, capture) || []).filter((listener) => listener.callback === callback)[0];

/** How many listeners have been stored so far. */
export let additions = 0;

export function storeListener(listener: Listener): void {
  additions++;
  const key = +listener.options.capture + listener.eventType;
  const all = lists.get(listener.owner) || {};
  lists.set(listener.owner, all);
  all[key] = (all[key] || []).concat(listener);
  listener.undos.push(
    () => (all[key] = all[key]!.filter((other) => other !== listener))[0] || delete all[key],
  );
}

/** https://dom.spec.whatwg.org/#remove-an-event-listener */
export const removeListener = (listener: Listener): void => undoAll(listener.undos);
