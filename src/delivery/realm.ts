import { isNode, type Callback, type Host } from '../core/host';
import { findListener } from '../listeners/registry';
import { zonesOf } from '../listeners/zones';
import { findOrigin } from '../views/follow';
import { createViewRules } from '../views/rules';
import type { Dispatch } from '../views/types';
import { createLater } from './later';
import { mayOweCalls, oweCalls } from './owed-calls';
import { takeOwnTurn } from './own-turn';
import { isCaptured } from './watch-listener';
import { removeTurns } from './stand-ins';
import { capturesLateAt, hasSteps } from './steps';
import type { Realm } from './types';

function needsSteps(realm: Realm, dispatch: Dispatch): boolean {
  const { origin, type, overrules, isLeftAlone } = dispatch;
  if (overrules === 'all' || hasSteps(dispatch)) return true;
  if (isLeftAlone) return false;
  if (!isCaptured(realm, type) || !isNode(origin)) {
    return !!findListener(origin, type, true) && capturesLateAt(realm, origin);
  }
  findOrigin(dispatch);
  return mayOweCalls(realm, dispatch.origin, type);
}

const NO_CALLBACKS: Callback[] = [];

/** A realm that trusts its engine in everything, until repairs say otherwise. */
export function createRealm(host: Host): Realm {
  const realm: Realm = {
    host,
    isInstalled: false,
    views: createViewRules(),
    listeners: {
      wrap: [],
      knownOptions: { capture: true, once: true, passive: true, signal: true },
      suppliesSignal: false,
      onAdd: [],
    },
    delivery: {
      capturesLateAt: [],
      capturesLateAtHosts: false,
      hidesCurrentEvent: false,
      skips: [],
      hasFixedGetters: false,
      uncalled: () => NO_CALLBACKS,
      mayLeaveAnyUncalled: () => false,
      notesRoots: false,
    },
    capturedTypes: Object.create(null),
    onOrigin(dispatch) {
      if (needsSteps(realm, dispatch)) oweCalls(dispatch);
    },
    onEnd(dispatch) {
      if (hasSteps(dispatch)) removeTurns(dispatch);
    },
    later: createLater(host),
    takeTurn: (listener, receiver, event) => takeOwnTurn(realm, listener, receiver, event),
    zones: zonesOf(host.window),
  };
  return realm;
}
