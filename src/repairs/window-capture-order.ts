// At any target that is no node, Chromium still calls both kinds of listener in one pass. WebKit has
// two passes there, but does not look for a stop between them.
import { isNode } from '../core/host';
import { capturesLate, plainEvent, stoppedAt, withListener, type Lab } from './lab';
import type { Repair } from './repair';

const isNoNode = (target: EventTarget): boolean => !isNode(target);

const ignoresStop = (lab: Lab): boolean =>
  withListener(lab, lab.window, (hasRun) => {
    stoppedAt(lab, lab.window, lab.window, plainEvent(lab));
    return hasRun();
  });

export const windowCaptureOrder: Repair = {
  name: 'window-capture-order',
  description: 'Capture listeners do not run first at the window, or cannot stop the rest.',
  probe: (lab) => capturesLate(lab, lab.window, lab.window) || ignoresStop(lab),
  configure({ listeners }) {
    listeners.wrap.push(isNoNode);
    listeners.mixesPhasesAt.push(isNoNode);
  },
};
