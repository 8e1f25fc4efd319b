// At any target that is no node, Chromium still calls both kinds of listener in one step. WebKit has
// two steps there, but does not look for a stop between them.
import { isNode } from '../core/dom';
import type { Lab, Repair } from '../doms/adapter';
import { classNameOf } from '../support/objects';
import { capturesLate, plainEvent, stoppedAt, withListener } from './lab';

/** A request of IndexedDB keeps the engine's order. It aborts only if the engine sees its listener throw. */
const isOrdered = (target: EventTarget): boolean =>
  !isNode(target) && !/IDB\w*Request/.test(classNameOf(target));

const ignoresStop = (lab: Lab): boolean =>
  withListener(lab, lab.window, (hasRun) => {
    stoppedAt(lab, lab.window, lab.window, plainEvent(lab));
    return hasRun();
  });

export const windowCaptureOrder: Repair = {
  probe: (lab) => capturesLate(lab, lab.window, lab.window) || ignoresStop(lab),
  configure({ listeners, delivery }) {
    listeners.wrap.push(isOrdered);
    delivery.capturesLateAt.push(isOrdered);
  },
};
