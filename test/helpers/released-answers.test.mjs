// Wherever the ponyfill of a release gave the model's answer, today's does. Nothing is installed.
/* global Traces */
import fs from 'node:fs';
import chai from 'chai';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { Window } from 'happy-dom';
import { JSDOM, VirtualConsole } from 'jsdom';
import * as ponyfill from 'shadow-retarget/ponyfill';
import { scenarios } from '../model/arbitraries.mjs';
import { referenceDom } from '../model/reference-dom.mjs';
import { UNINSTALLED, shadyDom, useBrowser } from '../support/harness.mjs';
import { MODES, traceWith, tracesOf } from '../support/helper-traces.mjs';
import { buildRelease } from '../support/releases.mjs';

const { assert } = chai;
const seed = Number(process.env.SEED || 584);
const numRuns = Number(process.env.RELEASED || 20);
const RELEASES = ['5381060', 'a474f6c'];
const TRACES = '.cache/test/helper-traces.js';

const sample = (events, offset = 0) =>
  fc.sample(scenarios({ shadows: true, closed: true, events }), { seed: seed + offset, numRuns });
const CASES = [
  ...['standard', 'lists', 'again', 'clicks'].flatMap((events) => sample(events)),
  ...sample('again', 1).map((scenario) => ({ ...scenario, readsOnce: true })),
  ...sample('standard', 2).map((scenario) => ({ ...scenario, kind: 'wheel', type: 'roll' })),
];

/** The model has no helpers, so their answers come from its whole path. */
function modelTrace(scenario) {
  const dom = referenceDom();
  function pathFrom(target) {
    let path;
    dom.listen(target, 'probe', (probe) => (path = probe.path), { capture: false, once: true });
    dom.dispatch(target, dom.makeEvent({ type: 'probe', composed: true }));
    return path;
  }
  function read(event, nodes) {
    const seen = dom.read(event.kind === 'wheel' ? { ...event, kind: 'mouse' } : event);
    const path = event.eventPhase || !event.target ? event.path : pathFrom(event.target);
    const deep = seen.path[0] || seen.target;
    // What a closed tree hides of the event's origin stays hidden.
    const all = path.map((item) => item.invocationTarget);
    const inside = nodes.filter((node) => all.includes(node, all.indexOf(deep)));
    return { ...seen, deep, inside };
  }
  return traceWith(dom, read, scenario);
}

/** A DOM may call listeners in another order, so each answer is named by the call that it was read in. */
function answersIn(trace) {
  const answers = { order: trace.map(({ listener }) => listener).join() };
  let dispatch = 0;
  for (const { listener, touches = '', ...fields } of trace) {
    const calls = `dispatch ${dispatch}, calls of ${listener}`;
    answers[calls] = (answers[calls] ?? 0) + 1;
    [fields.deep, fields.inside] = touches.split('/');
    for (const [name, value] of Object.entries(fields))
      answers[`${calls}, ${answers[calls]}: ${name}`] = value;
    if (listener.startsWith('returned')) dispatch++;
  }
  return answers;
}

const expected = CASES.map((scenario) => answersIn(modelTrace(scenario)));

const isCount = (key) => key !== 'order' && !/, \d+: /.test(key);
const isAfter = (key) => key.includes('calls of returned');
const dispatchOf = (key) => Number(/\d+/.exec(key)?.[0]);

/** The answers that a release got right, less those that it can have had only by chance. */
function promised(mode, model, released, today) {
  const keys = Object.keys(model).filter((key) => released[key] === model[key]);
  const calls = Object.keys(model).filter((key) => isCount(key) && !isAfter(key));
  // The ponyfill has no say over the order of the page's listeners. a474f6c called some of them twice
  // under ShadyDOM, and had other answers because of that.
  const isDoubled = calls.some((key) => released[key] > model[key]);
  if (mode === 'page ponyfill') return isDoubled ? [] : keys.filter((key) => key !== 'order');
  if (mode === 'ponyfill ponyfill') return keys;
  // No library learns of a dispatch in which the DOM makes none of the Standard's calls.
  const isSeen = (dispatch) => calls.some((key) => dispatchOf(key) === dispatch && released[key]);
  const isKnowable = (key) =>
    key === 'order' || ((dispatchOf(key) === 0 || isSeen(0)) && isSeen(dispatchOf(key)));
  // Which of the page's listeners it calls, for the page's own dispatch, is up to the DOM.
  const isOurs = (key) =>
    mode !== 'page page' || (key !== 'order' && !isCount(key) && key in today);
  // A release that was wrong during the second dispatch was right after it by a record of the first.
  const isStale = (key) =>
    isAfter(key) &&
    dispatchOf(key) === 1 &&
    calls.some((call) => {
      const during = `${call}, 1: ${key.split(': ')[1]}`;
      return dispatchOf(call) === 1 && during in released && released[during] !== model[during];
    });
  return keys.filter((key) => isKnowable(key) && isOurs(key) && !isStale(key));
}

/** `run` gives the traces of one library, in one mode. */
function keepsThePromise(run) {
  for (const mode of MODES) {
    const [listens, dispatches] = mode.split(' ');
    it(`when the ${listens} listens and the ${dispatches} dispatches`, async () => {
      const today = (await run('today', mode)).map(answersIn);
      const losses = [];
      for (const release of RELEASES) {
        let compared = 0;
        (await run(release, mode)).map(answersIn).forEach((released, index) => {
          const keys = promised(mode, expected[index], released, today[index]);
          const lost = keys.find((key) => today[index][key] !== released[key]);
          const change = `${lost}: ${released[lost]} in ${release}, now ${today[index][lost]}`;
          if (lost) losses.push(`${JSON.stringify(CASES[index])}\n  ${change}`);
          compared += keys.length;
        });
        assert.isAbove(compared, 20 * CASES.length, `control: ${release} gave answers`);
      }
      const smallest = losses.sort((a, b) => a.length - b.length).slice(0, 3);
      assert(!losses.length, `${losses.length} lost with SEED=${seed}:\n${smallest.join('\n')}`);
    });
  }
}

const scriptOf = (release) => buildRelease(release, 'ponyfill', 'ShadowRetarget');

before(() => {
  const entryPoints = ['test/support/helper-traces.mjs'];
  buildSync({
    entryPoints,
    outfile: TRACES,
    bundle: true,
    globalName: 'Traces',
    target: 'chrome64',
  });
});

for (const engine of ['chromium', 'chromium64']) {
  describe(`released answers, in ${engine}`, () => {
    const browser = useBrowser(engine);
    for (const [name, scripts] of Object.entries({ alone: [], 'under ShadyDOM': shadyDom() })) {
      describe(name, () =>
        keepsThePromise(async (release, mode) => {
          await browser.open([
            ...scripts,
            release === 'today' ? UNINSTALLED : `/${scriptOf(release)}`,
            `/${TRACES}`,
          ]);
          const run = (...args) =>
            JSON.stringify(Traces.tracesOf(window, window.ShadowRetarget, ...args));
          return JSON.parse(await browser.evaluate(run, mode, CASES));
        }),
      );
    }
  });
}

const libraryOf = (release) =>
  release === 'today'
    ? ponyfill
    : new Function(`${fs.readFileSync(scriptOf(release))}; return ShadowRetarget`)();

for (const [name, createWindow] of Object.entries({
  'happy-dom': () => new Window(),
  jsdom: () => new JSDOM('<!doctype html>', { virtualConsole: new VirtualConsole() }).window,
})) {
  describe(`released answers, in ${name}`, () =>
    keepsThePromise((release, mode) => tracesOf(createWindow(), libraryOf(release), mode, CASES)));
}
