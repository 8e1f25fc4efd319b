import type { Repair } from '../doms/adapter';
import { captureOrder } from './capture-order';
import { closedPath } from './closed-path';
import { composed } from './composed';
import { composedPath } from './composed-path';
import { detachedPath } from './detached-path';
import { detachedRelatedTarget } from './detached-related-target';
import { fixedProperties } from './fixed-properties';
import { listenerOptions } from './listener-options';
import { relatedTargetAfterStop } from './related-target-after-stop';
import { dragRelatedTarget, wheelRelatedTarget } from './related-target-interfaces';
import { removedHost } from './removed-host';
import { retargeting } from './retargeting';
import { stopFlags } from './stop-flags';
import { targetAfterDispatch } from './target-after-dispatch';
import { touchTarget } from './touch-target';
import { windowCaptureOrder } from './window-capture-order';
import { windowInPath } from './window-in-path';
import { windowRelatedTarget } from './window-related-target';
import { windowTarget } from './window-target';

export interface Defect {
  /** Released: `diagnose` and `install` give it to programs. */
  name: string;
  description: string;
  /** The repair for any DOM. Without one, each DOM that can have the defect brings its own. */
  repair: Repair | undefined;
}

const defect = (name: string, description: string, repair?: Repair): Defect => ({
  name,
  description,
  repair,
});

/** In the order that `diagnose` gives them. `install/survey.ts` finds the two that are unknown. */
export const DEFECTS: Defect[] = [
  defect('capture-order', 'Capture listeners do not run first at a target.', captureOrder),
  defect('retargeting', 'The path does not follow shadow trees.', retargeting),
  defect(
    'window-related-target',
    'relatedTarget is not retargeted at the window.',
    windowRelatedTarget,
  ),
  defect('listener-options', 'Listener options are read as true.', listenerOptions),
  defect('composed-path', 'composedPath() is missing, or is not cleared.', composedPath),
  defect(
    'detached-related-target',
    'relatedTarget is not retargeted in a detached tree.',
    detachedRelatedTarget,
  ),
  defect(
    'window-in-path',
    'The path does not reach the window if target is relatedTarget.',
    windowInPath,
  ),
  defect('target-after-dispatch', 'target is wrong after dispatch.', targetAfterDispatch),
  defect('touch-target', 'Touch.target is not retargeted.', touchTarget),
  defect(
    'window-capture-order',
    'Capture listeners do not run first at the window, or cannot stop the rest.',
    windowCaptureOrder,
  ),
  defect('composed', 'composed is missing.', composed),
  defect('stop-flags', 'A stop is not cleared after dispatch.', stopFlags),
  defect('detached-path', 'The path does not reach parents in a detached tree.', detachedPath),
  defect('fixed-properties', 'The properties of an event cannot be replaced.', fixedProperties),
  defect('unknown-shadow-dom', 'An unknown library emulates shadow trees.'),
  defect('closed-path', 'composedPath() hides open trees inside a closed tree.', closedPath),
  defect(
    'related-target-after-stop',
    'relatedTarget is not retargeted after a stop.',
    relatedTargetAfterStop,
  ),
  defect(
    'wheel-related-target',
    'relatedTarget is not retargeted on wheel events.',
    wheelRelatedTarget,
  ),
  defect(
    'window-target',
    'relatedTarget is not retargeted if the window is the target.',
    windowTarget,
  ),
  defect(
    'drag-related-target',
    'relatedTarget is not retargeted on drag events.',
    dragRelatedTarget,
  ),
  defect('unknown-dom', 'The DOM is not one that can be patched safely.'),
  defect('slots', 'Slots do not report their nodes, or signal their changes, as they should.'),
  defect('shadow-focus', 'Focus does not follow shadow trees.'),
  defect('callback-order', 'The callbacks of custom elements run at the wrong time.'),
  defect('default-actions', 'Forms and labels act on controls in other trees.'),
  defect('input-event', 'Only typing fires a composed input event.'),
  defect('removed-host', 'target is not retargeted at a host that has been removed.', removedHost),
];
