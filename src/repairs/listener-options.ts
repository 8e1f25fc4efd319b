// Old WebKit takes any object for `true`. It gets a boolean, and the wrapper honours the rest.
import { knownOptions } from '../listeners/options';
import { coverEverything, type Repair } from './repair';

export const listenerOptions: Repair = {
  name: 'listener-options',
  description: 'Listener options are read as true.',
  probe: (lab) => !knownOptions(lab).capture,
  configure: coverEverything,
};
