import type { Realm } from '../core/records';

/** For an engine that gets most events wrong: every listener has a wrapper, and every event our getters. */
export function coverEverything({ views, listeners }: Realm): void {
  listeners.wrap.unshift(() => true);
  listeners.suppliesSignal = !listeners.knownOptions.signal;
  views.coversFiredEvents = true;
}
