// The listeners that ShadyDOM has from before install, or beside the ponyfill.
import { NONE, type Callback } from '../../core/dom';
import { isPonyfill } from '../../core/ponyfill-realm';
import type { Dispatch, Listener, Realm } from '../../core/records';
import { call } from '../../listeners/call';
import { isRemoved } from '../../listeners/wrappers';
import { flatten } from '../../listeners/options';
import { remove } from '../../support/arrays';
import { attempt, discard, getterOf, has, read, setPrototype } from '../../support/objects';
import { findDispatch } from '../../views/dispatch';
import type { EarlierListeners } from '../native/methods';
import { type ShadyTarget } from './internals';

const NO_CALLBACKS: Callback[] = [];

export const isRelayed = (type: string): boolean => type === 'focus' || type === 'blur';

/** Those of its listeners that the engine will not call. It never gives the engine those for focus. */
export function keptListeners(
  dispatch: Dispatch,
  target: ShadyTarget,
  capture: boolean,
  isGiven: boolean,
): Callback[] {
  const { type, realm, origin, isFired } = dispatch;
  const kept = target.__handlers;
  if (!kept || !has(kept, type)) return NO_CALLBACKS;
  const isRelayInUse = isPonyfill(realm) || (isFired && origin === realm.dom.window);
  // At its own target an old engine calls capture listeners late, but it does call them.
  const isLate = capture && target === dispatch.delivery?.engineTarget;
  const isUncalled = isRelayed(type) ? !isRelayInUse : !isGiven && !isLate;
  return isUncalled ? kept[type]![capture ? 'capture' : 'bubble'].slice() : NO_CALLBACKS;
}

/**
 * ShadyDOM dispatches by itself at nodes that are not in the document, to its own lists. Unless the
 * polyfill has replaced its `dispatchEvent`, a listener must be on those too.
 */
export function mirrorListener(listener: Listener): void {
  const { realm, type, capture } = listener;
  if (!isPonyfill(realm)) return;
  const target: ShadyTarget = listener.target;
  target.__handlers ||= {};
  if (!has(target.__handlers, type)) target.__handlers[type] = { capture: [], bubble: [] };
  const kept = target.__handlers[type]![capture ? 'capture' : 'bubble'];
  function mirror(event: Event): void {
    // While the engine is dispatching, or we are, the listener gets its call that way.
    const isByShady =
      realm.dom.events.eventPhase(event) === NONE && findDispatch(event)?.isFired !== false;
    if (isByShady && !isRemoved(listener)) call(listener, target, event);
  }
  kept.push(mirror);
  listener.onRemove.push(() => remove(kept, mirror));
}

/** Its listeners give an event another prototype, and expandos that hold hidden nodes. */
export function cleanEvent(event: Event): void {
  const original = (event as { __shady_sourceProto?: object }).__shady_sourceProto;
  if (!original) return;
  setPrototype(event, original);
  for (const key of Object.getOwnPropertyNames(event)) {
    // One that returns early forgets to take back its `currentTarget` and `eventPhase`.
    const isGetter = /^(currentTarget|eventPhase)$/.test(key) && !!getterOf(event, key);
    if (isGetter || /^__.*(arget|Path|Stopped)$/.test(key)) attempt(() => discard(event, key));
  }
}

/** What ShadyDOM notes on a callback, for each time that it was added. */
interface Registration {
  node: EventTarget;
  type: string;
  capture: boolean;
}

function registrationsOf(callback: Callback): Registration[] {
  const key = Object.keys(callback).filter((name) => /^__eventWrappers/.test(name))[0];
  return (key && (read(callback, key) as Registration[] | undefined)) || [];
}

let isReentered = false;

export const earlierListeners = ({ dom }: Realm): EarlierListeners => ({
  has: (target, type, callback, capture) =>
    registrationsOf(callback).some(
      (other) => other.node === target && other.type === type && other.capture === capture,
    ),
  isReentered: () => isReentered,
  remove(target, type, callback, options) {
    dom.engine.removeEventListener(target, type, callback, flatten(options));
    if (!registrationsOf(callback).length) return;
    isReentered = true;
    dom.page.removeEventListener(target, type, callback, options);
    isReentered = false;
  },
});
