// The Chromium that has `capture-order` also marks real enter and leave events as composed. A host then
// hears one for itself, and another for each node inside it. No event that a script can make shows this,
// so there is no probe at install. Each real event is its own probe.
import type { Dispatch, Realm } from '../core/records';
import { eventBehind, meetDispatch } from '../delivery/meet';
import { includes } from '../support/arrays';

const TYPES = ['mouseenter', 'mouseleave', 'pointerenter', 'pointerleave'];

const isWronglyComposed = ({ isFired, type, event }: Dispatch): boolean =>
  isFired && includes(TYPES, type) && event.isTrusted && event.composed;

export function keepEnterAndLeaveInTree(realm: Realm): void {
  realm.views.follow.push(isWronglyComposed);
  realm.views.keepInTree.push(isWronglyComposed);
  // From outside we could not see into a closed tree, or come before the host's listeners.
  // Optimisation: a page may have thousands of roots, so they share one listener.
  function meet(this: EventTarget, given: Event): void {
    const event = realm.isInstalled && eventBehind(realm.dom, given, this);
    if (event) meetDispatch(realm, { target: this, capture: true, calledIn: 0 }, event);
  }
  realm.delivery.onRoot.push((root) => {
    for (const type of TYPES) realm.dom.own.addEventListener(root, type, meet, true);
  });
}
