// The Chromium that has `capture-order` also marks real enter and leave events as composed. A host then
// hears one for itself, and another for each node inside it. No event that a script can make shows this,
// so there is no probe at install. Each real event is its own probe.
import { engineOptions } from '../listeners/options';
import type { Realm } from '../listeners/types';
import { inZone } from '../listeners/zones';
import { includes } from '../support/arrays';
import { dispatchOf, join, lookDeeper, type Dispatch } from '../views/dispatch';

const TYPES = ['mouseenter', 'mouseleave', 'pointerenter', 'pointerleave'];

const isWronglyComposed = ({ isFired, type, event }: Dispatch): boolean =>
  isFired && includes(TYPES, type) && event.isTrusted && event.composed;

export function keepEnterAndLeaveInTree(realm: Realm): void {
  realm.views.follow.push(isWronglyComposed);
  realm.views.keepInTree.push(isWronglyComposed);

  // From outside we could not see into a closed tree, or come before the host's handler.
  function meet(event: Event): void {
    const dispatch = realm.isInstalled && (dispatchOf(event) || join(realm, event));
    if (dispatch && dispatch.path && isWronglyComposed(dispatch)) lookDeeper(dispatch);
  }
  realm.listeners.onRoot.push((root) =>
    inZone(realm.zones?.root, () => {
      for (const type of TYPES) {
        realm.host.engine.addEventListener(
          root,
          type,
          meet,
          engineOptions(realm, { capture: true }),
        );
      }
    }),
  );
}
