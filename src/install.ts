import { DOMS } from './doms';
import type { Diagnosis } from './install/diagnosis';
import { diagnoseAmong, installAmong, type InstallOptions } from './install/index';
import type { Installation } from './install/mark';
import type { WindowLike } from './install/window';

export type { Diagnosis, Installation, InstallOptions };

/**
 * Repairs the events of a window, by default the global one. Where there is none, it does nothing.
 * A window is patched once: while it is, any copy of this library returns the first installation.
 */
export function install(window?: WindowLike, options: InstallOptions = {}): Installation {
  return installAmong(DOMS, window, options);
}

/** Lists every known defect, and how it stands in a window. It begins no installation. */
export function diagnose(window?: WindowLike): Diagnosis[] {
  return diagnoseAmong(DOMS, window);
}
