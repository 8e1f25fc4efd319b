// A lasting sentinel tells us of the events that the engine fires, in time to place stand-ins.
import { isNode } from '../core/host';
import { legacyTypeOf } from '../core/legacy-types';
import { engineOptions } from '../listeners/options';
import { keyOf } from '../listeners/registry';
import type { Listener } from '../listeners/types';
import { find, includes, remove } from '../support/arrays';
import { weakMap } from '../support/weak-map';
import { endStep } from './calls';
import { eventBehind, meetDispatch } from './meet';
import { lastTurnIn } from './stand-ins';
import { engineStep, hasSteps, isCapturing } from './steps';
import type { Realm } from './types';

interface Sentinel {
  readonly realm: Realm;
  readonly target: EventTarget;
  readonly type: string;
  readonly capture: true;
  readonly passive: boolean;
  readonly callback: EventListener;
  calledIn: number;
  users: number;
  isCheckDue: boolean;
  /** The document's element when it was placed. `document.open()` replaces that, and erases it. */
  placedUnder: Element | null | undefined;
  /** Ends one use of it. */
  release(): void;
}

const DOCUMENT_NODE = 9;

const sentinels = /* @__PURE__ */ weakMap<object, Sentinel[]>();
const NO_SENTINELS: Sentinel[] = [];

const sentinelsOf = (target: EventTarget): Sentinel[] =>
  sentinels.get(keyOf(target)) || NO_SENTINELS;

function attach({ realm, target, type, callback, passive }: Sentinel): void {
  const options = engineOptions(realm, { capture: true, passive });
  realm.host.own.addEventListener(target, type, callback, options);
}

const detach = ({ realm, target, type, callback }: Sentinel): void =>
  realm.host.own.removeEventListener(target, type, callback, true);

function takeTurn(sentinel: Sentinel, given: Event): void {
  const event = eventBehind(sentinel.realm.host, given, sentinel.target);
  const dispatch = event && meetDispatch(sentinel.realm, sentinel, event);
  if (!dispatch || !hasSteps(dispatch) || lastTurnIn(dispatch, sentinel.target, true)) return;
  // Where the engine calls both kinds of listener in one step, others may follow it.
  if (isCapturing(dispatch, engineStep(dispatch))) endStep(dispatch, sentinel.passive);
}

/** Listeners on an emulation's roots that are yet to be handed back depend on it, unless a new install serves them. */
const outlivesInstall = ({ realm, target, type, users }: Sentinel): boolean =>
  !!realm.host.emulation &&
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
    isCheckDue: false,
    placedUnder: undefined,
    release: () => release(sentinel),
  };
  sentinels.set(keyOf(target), sentinelsOf(target).concat(sentinel));
  return sentinel;
}

/** Only for these would it hold up scrolling. For others, the fallback can cancel in its turn. */
const isPassiveFor = (type: string): boolean => /^touch|wheel$/.test(type);

/** Places a sentinel, or shares the one that is there. Returns what lets go of it. */
export function watch(
  realm: Realm,
  target: EventTarget,
  type: string,
  passive = isPassiveFor(type),
): () => void {
  const known = find(
    sentinelsOf(target),
    (other) => other.type === type && other.passive === passive && other.realm === realm,
  );
  const sentinel = known || createSentinel(realm, target, type, passive);
  sentinel.users++;
  const { documentElement } = realm.host.window.document;
  if (sentinel.placedUnder !== documentElement) attach(sentinel);
  sentinel.placedUnder = documentElement;
  return sentinel.release;
}

/** The fallback runs in a sentinel's turn, which must then follow the page's capture listeners. */
export function keepSentinelsLast(target: EventTarget, type: string): void {
  for (const sentinel of sentinelsOf(target)) {
    if (sentinel.type !== type) continue;
    detach(sentinel);
    attach(sentinel);
  }
}

/** Under its legacy type, a sentinel silences none of the page's listeners. Firefox has none for `wheel`. */
const quietType = ({ host }: Realm, type: string): string =>
  ((type !== 'wheel' || 'onmousewheel' in host.window) && legacyTypeOf(type)) || type;

/** For the events that cross the document. */
export function watchPage(
  realm: Realm,
  { type, onRemove }: Pick<Listener, 'type' | 'onRemove'>,
): void {
  const { window } = realm.host;
  onRemove.push(watch(realm, window, quietType(realm, type)));
  // No `load` gets to the window, and a listener there for today's type silences one for the legacy.
  if (type === 'load' || legacyTypeOf(type)) {
    onRemove.push(watch(realm, window.document, quietType(realm, type)));
  }
}

/** For the events that stay in the listener's tree. */
export function watchRoot(realm: Realm, listener: Listener): void {
  const { target, type, onRemove } = listener;
  const root = realm.host.rootOf(target);
  if (listener.removed || root === target || root === realm.host.window.document) return;
  // This also makes a closed root from before install known.
  realm.host.hostOf(root);
  const letGo = watch(realm, root, quietType(realm, type));
  if (includes(onRemove, letGo)) letGo();
  else onRemove.push(letGo);
}

/** Places the sentinels of a capture listener whose step the engine may give too late. */
export function watchFor(realm: Realm, listener: Listener): void {
  const { target, type } = listener;
  if (!isNode(target)) return;
  watchPage(realm, listener);
  if (target.nodeType === DOCUMENT_NODE) return;
  realm.capturedTypes[type] = true;
  watchRoot(realm, listener);
  // Frameworks add listeners to a node before they insert it.
  if (target.isConnected === false) realm.later(() => watchRoot(realm, listener));
}
