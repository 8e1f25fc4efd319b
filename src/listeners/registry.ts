// Our lists, by target and type.
import { find } from '../support/arrays';
import { weakMap } from '../support/weak-map';
import { placeCanary, type Canary } from './canary';
import type { Listener, ListenerList, Realm } from './types';

interface Entry {
  byType: Record<string, ListenerList | undefined>;
  count: number;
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
    entry = { byType: Object.create(null), count: 0, canary: undefined };
    entries.set(target, entry);
  }
  let list = entry.byType[type];
  if (!list) {
    list = createList(realm, target, type);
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
  bubbleGate: undefined,
});

export function dropList(list: ListenerList): void {
  const entry = entries.get(list.target)!;
  if (entry.byType[list.type] !== list) return;
  delete entry.byType[list.type];
  entry.count--;
  if (entry.count > 0 || !entry.canary) return;
  entry.canary.remove();
  entry.canary = undefined;
}

export function findListener(
  target: EventTarget,
  type: string,
  callback: unknown,
  capture: boolean,
): Listener | undefined {
  const list = findList(target, type);
  return (
    list &&
    find(list.listeners, (other) => other.callback === callback && other.capture === capture)
  );
}

export const wasErased = (target: EventTarget): boolean => !!entries.get(target)?.canary?.isDead();
