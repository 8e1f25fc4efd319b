// Shows one event: its drawing, its table and its summary.
import { byId } from '../support';
import type { Plan, Sighting } from '../types';
import type { Frames } from './frames';
import { showListeners } from './listeners-table';
import { clearRoute, drawRoute } from './path-drawing';
import { markPreset } from './preset-buttons';
import type { Preset } from './presets';
import { explain, explainTarget, routeOf } from './route';

/** An event to show. */
export interface Subject {
  title: string;
  plan: Plan;
  preset?: Preset;
}

function explainCount(differences: number): string {
  if (!differences) return 'No listener sees a difference without the polyfill.';
  return `Listeners that differ without the polyfill: ${differences}.`;
}

/** The sightings are what the listeners saw with the polyfill. */
export function showResult(
  frames: Frames,
  { title, plan, preset }: Subject,
  sightings: Sighting[],
): void {
  const route = routeOf(frames.repaired, plan, sightings);
  const bare = frames.bare.dispatch(plan);
  const differences = showListeners(bare.sightings, sightings, route.path, preset?.watch ?? []);
  drawRoute(frames.repaired, route);
  markPreset(preset);
  byId('summary').textContent = [
    `${title} at ${plan.target}.`,
    explainTarget(frames.repaired, plan),
    explain(plan, route),
    explainCount(differences),
  ]
    .filter(Boolean)
    .join(' ');
  byId('not-given').textContent = bare.notGiven
    .map((reason) => `Without the polyfill, ${reason}`)
    .join(' ');
  byId('offer').hidden = differences > 0 || byId<HTMLInputElement>('shady').checked;
}

export function clearResult(message: string): void {
  showListeners([], [], [], []);
  clearRoute();
  markPreset(undefined);
  byId('summary').textContent = message;
  byId('not-given').textContent = '';
  byId('offer').hidden = true;
}
