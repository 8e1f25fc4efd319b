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

/** The listeners of one target, type and phase. */
interface List {
  /** Replaced and never changed, so a step under way keeps the array that it began with. */
  inOrder?: Listener[];
  /** Optimisation: a long list is kept here, and `inOrder` is made only when it is read. */
  byCallback?: Map<unknown, Listener>;
}

interface Phase {
  byType: Record<string, List | undefined>;
  /** Optimisation: deleting a key is slow, so that of the type that emptied last is kept. */
  emptied: string;
}

const createPhase = (): Phase => ({ byType: Object.create(null), emptied: '' });

function dropList(phase: Phase, type: string): void {
  const { byType, emptied } = phase;
  if (emptied !== type && !byType[emptied]) delete byType[emptied];
  byType[(phase.emptied = type)] = undefined;
}

/** The non-capture lists of each target, and its capture lists. */
const lists = /* @__PURE__ */ weakMap<EventTarget, [Phase, Phase]>();

function findList(target: EventTarget, type: string, capture: boolean): List | undefined {
  const both = lists.get(target);
  return both && both[capture ? 1 : 0].byType[type];
}

function inOrder(list: List): Listener[] {
  if (!list.inOrder) {
    list.inOrder = [];
    list.byCallback!.forEach((listener) => list.inOrder!.push(listener));
  }
  return list.inOrder;
}

export function listOf(
  target: EventTarget,
  type: string,
  capture: boolean,
): Listener[] | undefined {
  const list = findList(target, type, capture);
  return list && inOrder(list);
}

export function allListeners(target: EventTarget): Listener[] {
  let all: Listener[] = [];
  (lists.get(target) || []).forEach(({ byType }) => {
    for (const type in byType) if (byType[type]) all = all.concat(inOrder(byType[type]));
  });
  return all;
}

export function findListener(
  target: EventTarget,
  type: string,
  callback: unknown,
  capture: boolean,
): Listener | undefined {
  const list = findList(target, type, capture);
  const listener =
    list &&
    (list.byCallback
      ? list.byCallback.get(callback)
      : list.inOrder!.filter((other) => other.callback === callback)[0]);
  return listener && !isRemoved(listener) ? listener : undefined;
}

const LONGEST_ARRAY = 17;

function append(list: List, listener: Listener): void {
  const { inOrder, byCallback } = list;
  list.inOrder = byCallback ? undefined : inOrder!.concat(listener);
  if (byCallback) {
    byCallback.set(listener.callback, listener);
  } else if (inOrder![LONGEST_ARRAY - 1] && typeof Map === 'function') {
    list.byCallback = new Map();
    list.inOrder!.forEach((each) => append(list, each));
  }
}

export function storeListener(listener: Listener): void {
  const { owner, eventType, realm } = listener;
  let both = lists.get(owner);
  if (!both) lists.set(owner, (both = [createPhase(), createPhase()]));
  const { byType } = both[listener.isCapture ? 1 : 0];
  const list = byType[eventType];
  if (list) append(list, listener);
  else byType[eventType] = { inOrder: [listener], byCallback: undefined };
  if (realm.track) realm.track(owner);
}

/** https://dom.spec.whatwg.org/#remove-an-event-listener */
export function removeListener(listener: Listener): void {
  const { owner, eventType, isCapture } = listener;
  const phase = lists.get(owner)![isCapture ? 1 : 0];
  const list = phase.byType[eventType]!;
  const { byCallback } = list;
  listener.removed = true;
  listener.realm.callEngine(owner, REMOVE, eventType, listener.wrapper, isCapture);
  // A signal, or a DOM in script, may still come back to its wrapper.
  if (listener.undos) undoAll(listener.undos);
  else if (listener.realm.installed) giveBack(listener.carrier);
  if ((byCallback ? byCallback.size : list.inOrder!.length) < 2) dropList(phase, eventType);
  else if (byCallback) {
    byCallback.delete(listener.callback);
    list.inOrder = undefined;
  } else list.inOrder = list.inOrder!.filter((other) => other !== listener);
}

/** A signal removes its listeners before anyone hears `abort`, so that event may come too late. */
export function isRemoved(listener: Listener): unknown {
  const { signal } = listener.options;
  if (signal && signal.aborted && !listener.removed) removeListener(listener);
  return listener.removed;
}
