// Chromium before 89 and old WebKit call a target's listeners in the order of adding, of both kinds in
// one pass. So we keep their lists sorted. Chromium before 71 does the same at each host, after the
// inner target. Its root does get a capture pass, so the host's capture listeners have stand-ins there.
import { CAPTURING_PHASE, isNode } from '../core/host';
import type { StandInRule } from '../listeners/types';
import { includes } from '../support/arrays';
import { keepEnterAndLeaveInTree } from './enter-and-leave';
import { capturesLateAtTarget } from './everyday-probes';
import { capturesLate, element, type Lab } from './lab';
import { coverFiredEvents, type Repair } from './repair';

const HOST_ON_ROOT: StandInRule = {
  carrierOf: ({ realm, list, capture }) => (capture ? realm.host.shadowRootOf(list.target) : null),
  distanceOf: () => -1,
  // An event that came in through a slot has had its capture pass at the host, which took the call.
  isDue: ({ realm, event, relatedTarget }, { list }) =>
    event.composed &&
    (!relatedTarget || includes(realm.host.events.composedPath(event), list.target)),
  isTooLate({ realm: { host }, event }, { list }) {
    if (host.events.eventPhase(event) !== CAPTURING_PHASE) return true;
    const path = host.events.composedPath(event);
    return path.indexOf(list.target) >= path.indexOf(host.events.currentTarget(event)!);
  },
};

function capturesLateAtHost(lab: Lab): boolean {
  const host = element(lab);
  return !!lab.shadowChild && capturesLate(lab, host, lab.shadowChild(host));
}

export const captureOrder: Repair = {
  name: 'capture-order',
  description: 'Capture listeners do not run first at a target.',
  probe: capturesLateAtTarget,
  configure(realm, lab) {
    coverFiredEvents(realm);
    realm.listeners.mixesPhasesAt.push(() => true);
    if (capturesLateAtHost(lab)) realm.listeners.standIns = HOST_ON_ROOT;
    // These engines also have no path for a target that is no node.
    realm.views.followPath.push(({ origin }) => !isNode(origin));
    keepEnterAndLeaveInTree(realm);
  },
};
