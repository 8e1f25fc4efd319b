// zone.js ties each listener to the zone that it was added in. That must survive our adding it again.
import type { Win } from '../core/host';
import { read } from '../support/objects';

export interface Zone {
  runGuarded<T>(action: () => T): T;
  run<T>(action: () => T): T;
}

export interface Zones {
  current: Zone;
  root: Zone;
}

/** zone.js, and not just any global of that name. */
export function zonesOf(window: Win): Zones | undefined {
  const zones = read(window, 'Zone') as Zones | undefined;
  return zones && read(zones, '__symbol__') ? zones : undefined;
}

export const inZone = <T>(zone: Zone | undefined, action: () => T): T =>
  zone ? zone.run(action) : action();

/** Past zone.js, for which a timer of ours would count as the application's work. */
export const plainSetTimeout = (window: Win): Win['setTimeout'] =>
  (read(window, '__zone_symbol__setTimeout') as Win['setTimeout'] | undefined) || window.setTimeout;

/** zone.js turns handlers into listeners. */
export const isHandlerOfZones = (owner: object, name: string): boolean =>
  !!read(owner, `__zone_symbol__${name}patched`);
