// The polyfill with the shorter list of DOMs.
import { NATIVE_DOMS } from '../doms';
import type { Diagnosis } from './diagnosis';
import { diagnoseAmong, installAmong, type InstallOptions } from './index';
import type { Installation } from './mark';
import type { WindowLike } from './window';

/** As in `shadow-retarget/install`, but it leaves emulated shadow trees to a full copy. */
export const install = (window?: WindowLike, options?: InstallOptions): Installation =>
  installAmong(NATIVE_DOMS, window, options);

/** As in `shadow-retarget/install`. Emulated shadow trees are `unrepairable` without a full copy. */
export const diagnose = (window?: WindowLike): Diagnosis[] => diagnoseAmong(NATIVE_DOMS, window);
