// A lasting sentinel tells us of the events that the engine fires, in time to place stand-ins.
import { climb } from '../core/ancestors';
import type { Listener, Realm } from '../core/records';
import { engineOptions } from '../listeners/options';
import { keyOf } from '../listeners/registry';
import { find, includes, remove } from '../support/arrays';
import { weakMap, type WeakStore } from '../support/weak-map';
import { endStep } from './calls';
import { eventBehind, meetDispatch } from './meet';
import { lastTurnIn } from './stand-ins';
import { engineStep, isCapturing } from './steps';

interface Sentinel {
  readonly realm: Realm;
  readonly target: EventTarget;
  readonly type: string;
  readonly capture: true;
  readonly passive: boolean;
  readonly callback: EventListener;
  calledIn: number;
  users: number;
  /** Those of its users that must not keep its target alive, and so hold no `release`. */
  listeners: WeakStore<Listener, boolean> | undefined;
  isCheckDue: boolean;
  /** The document's element when it was placed. `document.open()` replaces that, and erases it. */
  placedUnder: Element | null | undefined;
  /** Ends one use of it. */
  release(): void;
}

const sentinels = /* @__PURE__ */ weakMap<object, Sentinel[]>();
const NO_SENTINELS: Sentinel[] = [];

export const sentinelsOf = (target: EventTarget): Sentinel[] =>
  sentinels.get(keyOf(target)) || NO_SENTINELS;

/**
 * A page may drop listeners without removing them, and make up types without end. So past this number on
 * one target, only a type that the engine fires gets a sentinel. Scripts' events come to us anyway.
 */
export const MANY_TYPES = 100;

const isFiredByEngines = ({ dom: { window } }: Realm, type: string): boolean =>
  'on' + type in window ||
  'on' + type in window.document ||
  /^(DOM|focus|touch|composition|transition|animation|beforei|textI)/.test(type);

export const isTypeTooMany = (realm: Realm, target: EventTarget, type: string): boolean =>
  sentinelsOf(target).length >= MANY_TYPES && !isFiredByEngines(realm, type);

function attach({ realm, target, type, callback, passive }: Sentinel): void {
  const options = engineOptions(realm, { capture: true, passive });
  realm.dom.own.addEventListener(target, type, callback, options);
}

const detach = ({ realm, target, type, callback }: Sentinel): void =>
  realm.dom.own.removeEventListener(target, type, callback, true);

function takeTurn(sentinel: Sentinel, given: Event): void {
  const event = eventBehind(sentinel.realm.dom, given, sentinel.target);
  const delivery = event && meetDispatch(sentinel.realm, sentinel, event)?.delivery;
  if (!delivery || lastTurnIn(delivery, sentinel.target, true)) return;
  // Where the engine calls both kinds of listener in one step, others may follow it.
  if (isCapturing(delivery, engineStep(delivery))) endStep(delivery, sentinel.passive);
}

/** Listeners on an emulation's roots that are yet to be handed back depend on it, unless a new install serves them. */
const outlivesInstall = ({ realm, target, type, users }: Sentinel): boolean =>
  !!realm.dom.emulation &&
  users > 0 &&
  !sentinelsOf(target).some((other) => other.type === type && other.realm.isInstalled);

function removeIfUnused(sentinel: Sentinel): void {
  sentinel.isCheckDue = false;
  if (sentinel.users > 0) return;
  remove(sentinelsOf(sentinel.target), sentinel);
  detach(sentinel);
}

function release(sentinel: Sentinel): void {
  sentinel.users--;
  if (sentinel.users > 0 || sentinel.isCheckDue) return;
  // Optimisation: listeners come and go, and the next one may need it again.
  sentinel.isCheckDue = true;
  if (sentinel.realm.isInstalled) sentinel.realm.later(() => removeIfUnused(sentinel));
  else removeIfUnused(sentinel);
}

function createSentinel(
  realm: Realm,
  target: EventTarget,
  type: string,
  passive: boolean,
): Sentinel {
  const wasInstalled = realm.isInstalled;
  const sentinel: Sentinel = {
    realm,
    target,
    type,
    capture: true,
    passive,
    callback(event) {
      if (realm.isInstalled || !wasInstalled || outlivesInstall(sentinel))
        takeTurn(sentinel, event);
    },
    calledIn: 0,
    users: 0,
    listeners: undefined,
    isCheckDue: false,
    placedUnder: undefined,
    release: () => release(sentinel),
  };
  sentinels.set(keyOf(target), sentinelsOf(target).concat(sentinel));
  return sentinel;
}

/** Only for these would it hold up scrolling. For others, the fallback can cancel in its turn. */
const isPassiveFor = (type: string): boolean => /^touch|wheel$/.test(type);

function sentinelAt(realm: Realm, target: EventTarget, type: string, passive: boolean): Sentinel {
  const known = find(
    sentinelsOf(target),
    (other) => other.type === type && other.passive === passive && other.realm === realm,
  );
  const sentinel = known || createSentinel(realm, target, type, passive);
  const { documentElement } = realm.dom.window.document;
  if (sentinel.placedUnder !== documentElement) attach(sentinel);
  sentinel.placedUnder = documentElement;
  return sentinel;
}

/** Places a sentinel, or shares the one that is there. Returns what lets go of it. */
export function watch(realm: Realm, target: EventTarget, type: string): () => void {
  const sentinel = sentinelAt(realm, target, type, isPassiveFor(type));
  sentinel.users++;
  return sentinel.release;
}

/** If the listener's node has moved, the sentinel stays behind, and goes with the tree that it is in. */
function leaveAncestors(listener: Listener): void {
  for (const node of climb(listener.realm.dom, listener.target, () => null)) {
    for (const sentinel of sentinelsOf(node).slice()) {
      if (sentinel.listeners?.get(listener)) release(sentinel);
    }
  }
}

/** Places a sentinel on an ancestor of the listener's node, for as long as the listener lasts. */
export function watchAncestor(
  listener: Listener,
  ancestor: EventTarget,
  type: string,
  passive = isPassiveFor(type),
): void {
  if (isTypeTooMany(listener.realm, ancestor, type)) return;
  const sentinel = sentinelAt(listener.realm, ancestor, type, passive);
  sentinel.listeners ||= weakMap();
  if (sentinel.listeners.get(listener)) return;
  sentinel.listeners.set(listener, true);
  sentinel.users++;
  if (!includes(listener.onRemove, leaveAncestors)) listener.onRemove.push(leaveAncestors);
}

/** The fallback runs in a sentinel's turn, which must then follow the page's capture listeners. */
export function keepSentinelsLast(target: EventTarget, type: string): void {
  for (const sentinel of sentinelsOf(target)) {
    if (sentinel.type !== type) continue;
    detach(sentinel);
    attach(sentinel);
  }
}
