// Shows one event: its drawing, its table and its summary.
import { byId } from '../support';
import type { Plan, Sighting } from '../types';
import type { Frames } from './frames';
import { showListeners } from './listeners-table';
import { clearRoute, drawRoute } from './path-drawing';
import { markPreset } from './preset-buttons';
import type { Preset } from './presets';
import { explain, routeOf } from './route';

export interface Result {
  title: string;
  plan: Plan;
  /** What the listeners saw with the polyfill. */
  sightings: Sighting[];
  preset?: Preset;
}

export function showResult(frames: Frames, { title, plan, sightings, preset }: Result): void {
  const route = routeOf(frames.repaired, plan, sightings);
  const differences = showListeners(frames.bare.dispatch(plan), sightings, preset?.watch ?? []);
  drawRoute(frames.repaired, route);
  markPreset(preset);
  byId('summary').textContent = [
    `${title} at ${plan.target}.`,
    explain(plan, route),
    `Listeners that differ without the polyfill: ${differences}.`,
  ].join(' ');
}

export function clearResult(message: string): void {
  showListeners([], [], []);
  clearRoute();
  byId('summary').textContent = message;
}
