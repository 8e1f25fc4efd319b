// A sentinel is a capture listener that only tells us of an event, before it comes any further.
import { weakMap } from '../support/weak-map';
import { engineOptions } from './options';
import { meetDispatch, type Caller } from './meet';
import type { Realm } from './types';
import { inZone } from './zones';

interface Sentinel extends Caller {
  wrapper: EventListener;
  users: number;
}

const sentinels = /* @__PURE__ */ weakMap<EventTarget, Record<string, Sentinel | undefined>>();

function createSentinel(realm: Realm): Sentinel {
  const sentinel: Sentinel = {
    realm,
    wrapper: (event) => void meetDispatch(sentinel, event),
    calledIn: 0,
    users: 0,
  };
  return sentinel;
}

/** Places a sentinel, or shares the one that is there. Returns what lets go of it. */
export function watch(realm: Realm, target: EventTarget, type: string, passive = true): () => void {
  const { engine } = realm.host;
  const byKey = sentinels.get(target) || {};
  sentinels.set(target, byKey);
  const key = `${passive} ${type}`;
  const known = byKey[key];
  const sentinel = known?.realm === realm ? known : createSentinel(realm);
  byKey[key] = sentinel;
  sentinel.users++;
  // One that is there is added again, as `document.open()` may have erased it.
  const options = engineOptions(realm, { capture: true, passive });
  inZone(realm.zones?.root, () => engine.addEventListener(target, type, sentinel.wrapper, options));
  return () => {
    sentinel.users--;
    if (sentinel.users > 0) return;
    if (byKey[key] === sentinel) delete byKey[key];
    engine.removeEventListener(target, type, sentinel.wrapper, true);
  };
}

/** Whether a listener of this type keeps the engine from calling its target's `mousewheel` or `webkit…` ones. */
export const hidesLegacyType = (type: string): boolean =>
  /^(wheel|transitionend|animation)/.test(type);
