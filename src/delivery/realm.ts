import { isNode, type Callback, type Dom } from '../core/dom';
import type { Dispatch, Realm } from '../core/records';
import { findListener } from '../listeners/registry';
import { zonesOf } from '../listeners/zones';
import { findOrigin } from '../views/follow';
import { createViewRules } from '../views/rules';
import { createLater } from './later';
import { mayOweCalls, oweCalls } from './owed-calls';
import { takeOwnTurn } from './own-turn';
import { isCaptured } from './watch-listener';
import { removeTurns } from './stand-ins';
import { capturesLateAt } from './steps';

function needsSteps(realm: Realm, dispatch: Dispatch): boolean {
  const { origin, type, overrules, isLeftAlone } = dispatch;
  if (overrules === 'all' || dispatch.delivery) return true;
  if (isLeftAlone) return false;
  if (!isCaptured(realm, type) || !isNode(origin)) {
    return !!findListener(origin, type, true) && capturesLateAt(realm, origin);
  }
  findOrigin(dispatch);
  return mayOweCalls(realm, dispatch.origin, type);
}

const NO_CALLBACKS: Callback[] = [];

/** A realm that trusts its engine in everything, until repairs say otherwise. */
export function createRealm(dom: Dom): Realm {
  const realm: Realm = {
    dom,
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
      notesRoots: false,
      onRoot: [],
    },
    capturedTypes: Object.create(null),
    onOrigin(dispatch) {
      if (needsSteps(realm, dispatch)) oweCalls(dispatch);
    },
    onEnd({ delivery }) {
      if (delivery) removeTurns(delivery);
    },
    later: createLater(dom),
    takeTurn: (listener, receiver, event) => takeOwnTurn(realm, listener, receiver, event),
    zones: zonesOf(dom.window),
  };
  return realm;
}
