// Chromium before 89 and old WebKit call a target's listeners in the order of adding, of both kinds in
// one step. Chromium before 71 does the same at each host, after the inner target. So the capture
// listeners there get stand-ins.
import { isNode } from '../core/dom';
import type { Lab, Repair } from '../doms/adapter';
import { keepEnterAndLeaveInTree } from './enter-and-leave';
import { capturesLateAtTarget } from './everyday-probes';
import { capturesLate, element, plainEvent, seenAt } from './lab';

function capturesLateAtHost(lab: Lab): boolean {
  const host = element(lab);
  return !!lab.shadowChild && capturesLate(lab, host, lab.shadowChild(host));
}

function hidesCurrentEvent(lab: Lab): boolean {
  const inner = lab.shadowChild?.(element(lab));
  const event = plainEvent(lab);
  return !!inner && !!seenAt(lab, inner, inner, event, () => lab.window.event !== event);
}

export const captureOrder: Repair = {
  probe: capturesLateAtTarget,
  configure(realm, lab) {
    const { views, listeners, delivery, dom } = realm;
    views.coversFiredEvents = true;
    listeners.wrap.push((_, capture) => capture);
    listeners.suppliesSignal = !listeners.knownOptions.signal;
    delivery.capturesLateAt.push(isNode);
    delivery.capturesLateAtHosts = !dom.emulation && capturesLateAtHost(lab);
    delivery.hidesCurrentEvent = !dom.emulation && hidesCurrentEvent(lab);
    // These engines also have no path for a target that is no node.
    views.followPath.push(({ origin }) => !isNode(origin));
    keepEnterAndLeaveInTree(realm);
  },
};
