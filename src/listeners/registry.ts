// Our lists, by target and type.
import { weakMap } from '../support/weak-map';
import { placeCanary, type Canary } from './canary';
import type { Listener, ListenerList, Realm } from './types';

interface Entry {
  byType: Record<string, ListenerList | undefined>;
  /** The number of lists, but for the idle one. */
  count: number;
  /** Optimisation: listeners come and go, so the list that emptied last is kept. */
  idle: ListenerList | null;
  canary: Canary | undefined;
}

const entries = /* @__PURE__ */ weakMap<EventTarget, Entry>();

export const findList = (target: EventTarget, type: string): ListenerList | undefined =>
  entries.get(target)?.byType[type];

export function listsOf(target: EventTarget): ListenerList[] {
  const byType = entries.get(target)?.byType || {};
  return Object.keys(byType).map((type) => byType[type]!);
}

export function listFor(realm: Realm, target: EventTarget, type: string): ListenerList {
  let entry = entries.get(target);
  if (!entry) {
    entry = { byType: Object.create(null), count: 0, idle: null, canary: undefined };
    entries.set(target, entry);
  }
  const known = entry.byType[type];
  const isInUse = !!known && known !== entry.idle;
  const list =
    known && (isInUse || known.realm === realm) ? known : createList(realm, target, type);
  if (!isInUse) {
    if (known) entry.idle = null;
    entry.byType[type] = list;
    entry.count++;
    entry.canary ||= placeCanary(realm, target);
  }
  list.realm = realm;
  return list;
}

const createList = (realm: Realm, target: EventTarget, type: string): ListenerList => ({
  target,
  type,
  realm,
  listeners: [],
  turns: [],
  engineOrder: [],
  mixesPhases: realm.listeners.mixesPhasesAt.some((test) => test(target)),
  isHost: false,
  spansRanks: 'never',
  handlerName: 'on' + type,
  bubbleGate: undefined,
});

export function dropList(list: ListenerList): void {
  const entry = entries.get(list.target)!;
  if (entry.byType[list.type] !== list || entry.idle === list) return;
  const { idle } = entry;
  // To forget a list that has got a listener meanwhile would make that listener unremovable.
  if (idle && !idle.listeners.length && !idle.engineOrder.length) delete entry.byType[idle.type];
  entry.idle = list;
  // All that can be left is the mark of a handler.
  list.turns.pop();
  list.engineOrder.pop();
  entry.count--;
  if (entry.count > 0 || !entry.canary) return;
  entry.canary.remove();
  entry.canary = undefined;
}

const NO_LISTENERS: Listener[] = [];

export function findListener(
  target: EventTarget,
  type: string,
  callback: unknown,
  capture: boolean,
): Listener | undefined {
  for (const listener of findList(target, type)?.listeners || NO_LISTENERS) {
    if (listener.callback === callback && listener.capture === capture) return listener;
  }
  return undefined;
}

export const wasErased = (target: EventTarget): boolean => !!entries.get(target)?.canary?.isDead();
