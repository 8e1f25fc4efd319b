import type { InstallOptions } from './index';

/** The options on the tag of the running script. */
export function optionsOfTag(): InstallOptions {
  // A worker has no document.
  const script = typeof document === 'object' && document.currentScript;
  return { relatedTargets: !script || script.getAttribute('data-related-targets') !== 'false' };
}
