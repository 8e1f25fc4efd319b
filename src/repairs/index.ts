import { callbackOrder } from './callback-order';
import { captureOrder } from './capture-order';
import { closedPath } from './closed-path';
import { composed } from './composed';
import { composedPath } from './composed-path';
import { defaultActions } from './default-actions';
import { detachedPath } from './detached-path';
import { detachedRelatedTarget } from './detached-related-target';
import { fixedProperties } from './fixed-properties';
import { inputEvent } from './input-event';
import { listenerOptions } from './listener-options';
import { relatedTargetAfterStop } from './related-target-after-stop';
import { dragRelatedTarget, wheelRelatedTarget } from './related-target-interfaces';
import type { Repair } from './repair';
import { retargeting } from './retargeting';
import { shadowFocus } from './shadow-focus';
import { slots } from './slots';
import { stopFlags } from './stop-flags';
import { targetAfterDispatch } from './target-after-dispatch';
import { touchTarget } from './touch-target';
import { unknownDom, unknownShadowDom } from './unknown-dom';
import { windowCaptureOrder } from './window-capture-order';
import { windowInPath } from './window-in-path';
import { windowRelatedTarget } from './window-related-target';
import { windowTarget } from './window-target';

/** In the order that `diagnose` gives them. */
export const REPAIRS: Repair[] = [
  captureOrder,
  retargeting,
  windowRelatedTarget,
  listenerOptions,
  composedPath,
  detachedRelatedTarget,
  windowInPath,
  targetAfterDispatch,
  touchTarget,
  windowCaptureOrder,
  composed,
  stopFlags,
  detachedPath,
  fixedProperties,
  unknownShadowDom,
  closedPath,
  relatedTargetAfterStop,
  wheelRelatedTarget,
  windowTarget,
  dragRelatedTarget,
  unknownDom,
  slots,
  shadowFocus,
  callbackOrder,
  defaultActions,
  inputEvent,
];
