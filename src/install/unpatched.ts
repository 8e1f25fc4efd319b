import type { Win } from '../core/host';
import { documentOf } from '../hosts';
import type { Realm } from '../delivery/types';
import { currentMark } from './mark';
import { surveyOf } from './survey';
import { globalWindow } from './window';

/** The realm in which the ponyfill must do the work, or none if the target's own methods are to. */
export function unpatchedRealm(target: EventTarget): Realm | undefined {
  const window = (documentOf(target)?.defaultView as Win | null | undefined) || globalWindow();
  return window && !currentMark(window)?.isComplete ? surveyOf(window).realm : undefined;
}
