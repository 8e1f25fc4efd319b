// Chromium still calls both kinds of listener in one pass at any target that is no node.
import { isNode } from '../core/host';
import { capturesLate } from './lab';
import type { Repair } from './repair';

const isNoNode = (target: EventTarget): boolean => !isNode(target);

export const windowCaptureOrder: Repair = {
  name: 'window-capture-order',
  description: 'Capture listeners do not run first at the window.',
  probe: (lab) => capturesLate(lab, lab.window, lab.window),
  configure({ listeners }) {
    listeners.wrap.push(isNoNode);
    listeners.mixesPhasesAt.push(isNoNode);
  },
};
