// Old WebKit takes any object for `true`. It gets a boolean, and the wrapper honours the rest.
import type { Repair } from '../doms/adapter';
import { knownOptions } from '../listeners/options';
import { coverEverything } from './cover-everything';

export const listenerOptions: Repair = {
  probe: (lab) => !knownOptions(lab).capture,
  configure: coverEverything,
};
