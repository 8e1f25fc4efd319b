// Listens at every entry, both ways, and notes what each listener saw.
import type { RealEventListener, Sighting } from '../types';
import { entries, nameOf } from './entries';

export const OWN_TYPE = 'ping';
const TYPES = ['mouseover', 'click', 'focusin', OWN_TYPE];
const PHASES = ['none', 'capture', 'target', 'bubble'];

let latest: { event: Event; sightings: Sighting[] } | undefined;
let realEventListener: RealEventListener | undefined;

export function onRealEvent(listener: RealEventListener): void {
  realEventListener = listener;
}

/** The list that the listeners of this event fill. */
export function sightingsOf(event: Event): Sighting[] {
  if (latest?.event === event) return latest.sightings;
  const sightings: Sighting[] = [];
  latest = { event, sightings };
  const { type } = event;
  // No listener knows that it is the last, so the report waits for the next task.
  if (type !== OWN_TYPE) setTimeout(() => realEventListener?.(type, sightings), 0);
  return sightings;
}

function relatedTargetsOf(event: Event): readonly (EventTarget | null)[] {
  const { relatedTarget } = event as MouseEvent;
  return event.relatedTargets ?? (relatedTarget ? [relatedTarget] : []);
}

function record(name: string, capture: boolean, event: Event): void {
  const sightings = sightingsOf(event);
  sightings.push({
    name,
    capture,
    order: sightings.length + 1,
    phase: PHASES[event.eventPhase] ?? '',
    target: nameOf(event.target),
    related: relatedTargetsOf(event).map(nameOf),
    // An old engine has no composedPath().
    start: nameOf(event.composedPath?.()[0]),
  });
}

export function listenEverywhere(): void {
  for (const { name, target } of entries) {
    for (const type of TYPES) {
      // Capture comes second, so that an engine which goes by the order of adding shows it.
      target.addEventListener(type, (event) => record(name, false, event), false);
      target.addEventListener(type, (event) => record(name, true, event), true);
    }
  }
}
