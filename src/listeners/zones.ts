// zone.js runs each listener in the zone that it was added in, and keeps lists of its own.
import type { Win } from '../core/dom';
import type { Zone, Zones } from '../core/zones';
import { includes } from '../support/arrays';
import { read } from '../support/objects';

/** Before the names under which it keeps the members that it has replaced, and its settings. */
export const ZONE_SYMBOL = '__zone_symbol__';

/** zone.js, and not just any global of that name. */
export function zonesOf(window: Win): Zones | undefined {
  const zones = read(window, 'Zone') as Zones | undefined;
  return zones && read(zones, '__symbol__') ? zones : undefined;
}

/** The zone of a listener that is added now. A page can keep whole types out of zones. */
export function zoneFor(zones: Zones | undefined, type: string): Zone | undefined {
  if (!zones) return undefined;
  const unpatched = read(zones, ZONE_SYMBOL + 'UNPATCHED_EVENTS') as string[] | undefined;
  return unpatched && includes(unpatched, type) ? undefined : zones.current;
}

/** Whether it keeps listeners of this type on the target, behind one of its own. */
export const hasZoneListeners = (target: EventTarget, type: string): boolean =>
  ['true', 'false'].some((capture) => read(target, ZONE_SYMBOL + type + capture));

/** Past zone.js, for which a timer of ours would count as the application's work. */
export const plainSetTimeout = (window: Win): Win['setTimeout'] =>
  (read(window, ZONE_SYMBOL + 'setTimeout') as Win['setTimeout'] | undefined) || window.setTimeout;
