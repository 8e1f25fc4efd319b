// Joins the controls, the two frames and the results.
import { followRemote } from '../remote/keys';
import { boxStops, controlStops, type Stop } from '../remote/stops';
import { byId } from '../support';
import type { Sighting } from '../types';
import { copyReport, hideReport } from './copy';
import { clearDiagnosis, reportOf, showDiagnosis } from './diagnosis';
import { fillForm, readPlan, writePlan } from './form';
import { loadFrames, type Frames, type Loaded } from './frames';
import { addPresetButtons } from './preset-buttons';
import { PRESETS, type Preset } from './presets';
import { clearResult, showResult, type Subject } from './results';
import { planOf } from './route';

const shady = byId<HTMLInputElement>('shady');
const follow = byId<HTMLInputElement>('hover');
const copy = byId<HTMLButtonElement>('copy');

/** Undefined while they load. */
let frames: Frames | undefined;
/** What is shown. New frames open on it. */
let subject = exampleOf(PRESETS[0]);

function exampleOf(preset: Preset): Subject {
  return { title: 'Example event', plan: preset.plan, preset };
}

function run(): void {
  if (frames) showResult(frames, subject, frames.repaired.dispatch(subject.plan).sightings);
}

/** The way to the table leads across the boxes, so a choice stops the page following the pointer. */
function choose(chosen: Subject): void {
  follow.checked = false;
  subject = chosen;
  run();
}

function chooseExample(preset: Preset): void {
  writePlan(preset.plan);
  choose(exampleOf(preset));
}

function showRealEvent(type: string, sightings: Sighting[]): void {
  if (!frames || (type !== 'click' && !follow.checked)) return;
  const plan = planOf(frames.repaired, sightings);
  if (!plan) return;
  if (type === 'click') follow.checked = false;
  // New frames can only be given a copy of it.
  subject = { title: `Replayed ${type}`, plan };
  showResult(frames, { title: `Real ${type}`, plan }, sightings);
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
  fillForm(loaded.repaired.entries, subject.plan);
  run();
}

function showLoaded({ findings, frames: loaded }: Loaded): void {
  if (findings) {
    showDiagnosis(findings);
    copy.disabled = false;
    copy.onclick = () => copyReport(reportOf(findings));
  } else {
    byId('tally').textContent = 'There is no diagnosis, as the polyfill did not load.';
  }
  if (typeof loaded === 'string') clearResult(loaded);
  else start(loaded);
}

function reload(): void {
  setFrames(undefined);
  copy.disabled = true;
  clearResult('Loading…');
  clearDiagnosis();
  hideReport();
  loadFrames(shady.checked, showLoaded);
}

// An engine without shadow trees could not draw the boxes otherwise.
if (!document.body.attachShadow) shady.checked = shady.disabled = true;
shady.onchange = reload;
byId('try-shady').onclick = () => {
  shady.checked = true;
  // This button is about to go.
  byId('results').focus();
  reload();
};
byId('controls').onsubmit = (event) => {
  event.preventDefault();
  choose({ title: 'Your event', plan: readPlan() });
};
addPresetButtons(chooseExample);
followRemote(window, stops);
reload();
