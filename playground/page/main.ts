// Joins the controls, the two frames and the results.
import { followRemote } from '../remote/keys';
import { boxStops, controlStops, type Stop } from '../remote/stops';
import { byId } from '../support';
import type { Sighting } from '../types';
import { copyReport, hideReport } from './copy';
import { reportOf, showDiagnosis, type Findings } from './diagnosis';
import { fillForm, readPlan, writePlan } from './form';
import { loadFrames, type Frames } from './frames';
import { addPresetButtons } from './preset-buttons';
import { PRESETS, type Preset } from './presets';
import { clearResult, showResult } from './results';
import { planOf } from './route';

const shady = byId<HTMLInputElement>('shady');
const copy = byId<HTMLButtonElement>('copy');

/** Undefined while they load. */
let frames: Frames | undefined;
/** What new frames open on. It is undefined once the user has used the form. */
let example = PRESETS[0];

/** Dispatches a preset, or without one what the form says. */
function run(preset: Preset | undefined): void {
  example = preset;
  if (!frames) return;
  if (preset) writePlan(preset.plan);
  const plan = readPlan();
  const sightings = frames.repaired.dispatch(plan);
  showResult(frames, { title: preset ? 'Example event' : 'Your event', plan, sightings, preset });
}

function showRealEvent(type: string, sightings: Sighting[]): void {
  if (!frames || (type === 'mouseover' && !byId<HTMLInputElement>('hover').checked)) return;
  const plan = planOf(frames.repaired, sightings);
  if (plan) showResult(frames, { title: `Real ${type}`, plan, sightings });
}

function stops(): Stop[] {
  return controlStops().concat(frames ? boxStops(frames.repaired, frames.shown) : []);
}

function setFrames(next: Frames | undefined): void {
  frames = next;
  byId<HTMLButtonElement>('dispatch').disabled = !next;
}

function start(loaded: Frames): void {
  setFrames(loaded);
  loaded.repaired.onRealEvent(showRealEvent);
  // Keys that are pressed in a frame never reach the page.
  if (loaded.shown.contentWindow) followRemote(loaded.shown.contentWindow, stops);
  fillForm(loaded.repaired.entries);
  run(example);
}

function showLoaded(findings: Findings, loaded?: Frames): void {
  showDiagnosis(findings);
  copy.disabled = false;
  copy.onclick = () => copyReport(reportOf(findings));
  if (loaded) start(loaded);
  else clearResult('This browser cannot build the shadow trees. Its diagnosis is below.');
}

function reload(): void {
  setFrames(undefined);
  copy.disabled = true;
  clearResult('Loading…');
  hideReport();
  loadFrames(shady.checked, showLoaded);
}

// An engine without shadow trees could not draw the boxes otherwise.
if (!document.body.attachShadow) shady.checked = shady.disabled = true;
shady.onchange = reload;
// The preset would otherwise overwrite these edits when the frames are loaded again.
byId('controls').onchange = () => (example = undefined);
byId('controls').onsubmit = (event) => {
  event.preventDefault();
  run(undefined);
};
addPresetButtons(run);
followRemote(window, stops);
reload();
