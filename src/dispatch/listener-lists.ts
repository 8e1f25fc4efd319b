// The wrapped listeners of each target. Each is also registered with the engine, as its wrapper.
import { REMOVE } from '../hosts/host';
import { undoAll, type Member, type Members, type Undos } from '../support/members';
import { weakMap } from '../support/objects';
import { giveBack, type Carrier } from './carriers';
import type { Realm } from './realm';

/** https://dom.spec.whatwg.org/#concept-event-listener */
export interface Listener {
  realm: Realm;
  owner: EventTarget;
  eventType: string;
  callback: Members;
  isCapture: boolean;
  options: AddEventListenerOptions;
  carrier: Carrier<Listener>;
  /** What the engine has been given: the carrier's function, in the callback's frame. */
  wrapper: Member;
  removed?: boolean;
  /** Removes what was registered for it beside the wrapper. */
  undos?: Undos;
  /** The zone.js zone that it was added in. The engine's call would enter it, but ours does not. */
  zone?: Members;
  /** Stands for the last joined dispatch that the engine called it in. */
  heard?: object;
}

/** A list is replaced and never changed, so a step under way keeps the one that it began with. */
type ListsByType = Record<string, Listener[] | undefined>;

/** The non-capture lists of each target, and its capture lists. */
const lists = /* @__PURE__ */ weakMap<EventTarget, [ListsByType, ListsByType]>();

export function listOf(
  target: EventTarget,
  type: string,
  capture: boolean,
): Listener[] | undefined {
  const both = lists.get(target);
  return both && both[capture ? 1 : 0][type];
}

export function allListeners(target: EventTarget): Listener[] {
  let all: Listener[] = [];
  (lists.get(target) || []).forEach((byType) => {
    for (const type in byType) all = all.concat(byType[type]!);
  });
  return all;
}

export function findListener(
  target: EventTarget,
  type: string,
  callback: unknown,
  capture: boolean,
): Listener | undefined {
  for (const listener of listOf(target, type, capture) || []) {
    if (listener.callback === callback && !isRemoved(listener)) return listener;
  }
  return undefined;
}

export function storeListener(listener: Listener): void {
  const { owner, eventType, realm } = listener;
  let both = lists.get(owner);
  if (!both) lists.set(owner, (both = [Object.create(null), Object.create(null)]));
  const byType = both[listener.isCapture ? 1 : 0];
  const list = byType[eventType];
  byType[eventType] = list ? list.concat(listener) : [listener];
  if (realm.track) realm.track(owner);
}

/** https://dom.spec.whatwg.org/#remove-an-event-listener */
export function removeListener(listener: Listener): void {
  const { owner, eventType, isCapture } = listener;
  const byType = lists.get(owner)![isCapture ? 1 : 0];
  const list = byType[eventType]!;
  listener.removed = true;
  listener.realm.callEngine(owner, REMOVE, eventType, listener.wrapper, isCapture);
  // A signal, or a DOM in script, may still come back to its wrapper.
  if (listener.undos) undoAll(listener.undos);
  else if (listener.realm.installed) giveBack(listener.carrier);
  if (list[1]) byType[eventType] = list.filter((other) => other !== listener);
  else delete byType[eventType];
}

/** A signal removes its listeners before anyone hears `abort`, so that event may come too late. */
export function isRemoved(listener: Listener): unknown {
  const { signal } = listener.options;
  if (signal && signal.aborted && !listener.removed) removeListener(listener);
  return listener.removed;
}
