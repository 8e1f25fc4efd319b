// Kept small: it is what every visitor downloads, so that most need nothing more.
import type { Win } from '../core/dom';
import { PAGE_METHODS } from '../core/page-methods';
import type { Lab } from '../doms/adapter';
import { capturesLateAtTarget, showsInnerTarget } from '../repairs/everyday-probes';
import { createElement } from '../support/create';
import { isEmulated } from '../support/emulation';
import { attempt } from '../support/objects';
import type { Diagnosis } from './diagnosis';
import { currentMark } from './mark';
import { windowArgument, type WindowLike } from './window';

const isEverydayDefect = ({ name, status }: Diagnosis): boolean =>
  (name === 'capture-order' || name === 'retargeting') && status !== 'absent';

function hasEverydayDefect(window: Win): boolean {
  // An installation hides the defects from these probes, but knows of them.
  const mark = currentMark(window);
  if (mark) return mark.diagnose().some(isEverydayDefect);
  const lab: Lab = {
    window,
    engine: PAGE_METHODS,
    shadowChild: (host) =>
      host.attachShadow({ mode: 'open' }).appendChild(createElement(window.document)),
  };
  return isEmulated(window) || capturesLateAtTarget(lab) || showsInnerTarget(lab);
}

/**
 * Whether a window, by default the global one, has a defect that ordinary pages meet. It patches
 * nothing. Lists of related targets need the polyfill whatever this says.
 */
export function isNeeded(window?: WindowLike): boolean {
  const global = windowArgument(window);
  // If a probe cannot tell, the polyfill must have its own look.
  return !!global && attempt(() => hasEverydayDefect(global)) !== false;
}
