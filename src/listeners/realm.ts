import type { Callback, Host } from '../core/host';
import { includes } from '../support/arrays';
import { createViewRules } from '../views/realm';
import { orderWaiting } from './arrange';
import { finishCancelling } from './deferred-cancel';
import { dropPlan, makePlan } from './plan';
import { forgetProgress } from './progress';
import { takeTurn } from './take-turn';
import type { Realm } from './types';
import { plainSetTimeout, zonesOf } from './zones';

function createLater({ window }: Host): Realm['later'] {
  const setTimeout = plainSetTimeout(window);
  const actions: (() => void)[] = [];
  const runAll = (): void => actions.splice(0).forEach((action) => action());
  return (action) => {
    if (!actions.length) setTimeout.call(window, runAll);
    if (!includes(actions, action)) actions.push(action);
  };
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
      mixesPhasesAt: [],
      engineSkips: [],
      knownOptions: { capture: true, once: true, passive: true, signal: true },
      watchesRoots: false,
      onRoot: [],
      strandedListeners: () => NO_CALLBACKS,
      withholdsListeners: () => false,
      onAdd: [],
    },
    observer: {
      onBegin(dispatch) {
        if (dispatch.isLeftAlone) return realm.listeners.onLeftAlone?.(dispatch);
        realm.listeners.onBegin?.(dispatch);
        orderWaiting(dispatch.type);
      },
      onPath(dispatch) {
        if (dispatch.overrules === 'all') makePlan(realm, dispatch);
      },
      onEnd(dispatch) {
        finishCancelling(dispatch);
        dropPlan(dispatch);
        forgetProgress(dispatch);
        orderWaiting(dispatch.type);
      },
    },
    later: createLater(host),
    takeTurn,
    zones: zonesOf(host.window),
  };
  return realm;
}
