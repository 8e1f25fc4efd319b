// Makes the random scenarios, each with the trace that an independent implementation gives.
import fc from 'fast-check';
import { JSDOM, VirtualConsole } from 'jsdom';
import { scenarios, variedScenarios } from './arbitraries.mjs';
import { parse, print } from './notation.mjs';
import { realDom } from './real-dom.mjs';
import { referenceDom } from './reference-dom.mjs';
import { packLine, runScenario } from './scenario.mjs';

const TREES = {
  shadow: { shadows: true, closed: true, handlers: true },
  open: { shadows: true, handlers: true },
  flat: { handlers: true },
  // The ponyfill learns of no closed tree from outside, and has no say over handlers.
  ponyfillShadow: { shadows: true },
  ponyfillFlat: {},
};
const COUNTS = { standard: 2000, lists: 2000, touches: 1000, again: 1000, clicks: 1000 };
/** These sets are the ones named, with listeners of every kind. */
const VARIED = { varied: 'standard', variedClicks: 'clicks' };

/** And these are the ones named, with listeners that only listen. */
const CALM = { calm: 'standard', calmClicks: 'clicks' };

function calmed({ tree, listeners, ...scenario }, index) {
  const isDetached = scenario.kind === 'click' && index % 3 === 0;
  return {
    ...scenario,
    tree: isDetached ? print(parse(tree).map((top) => ({ ...top, detached: true }))) : tree,
    listeners: listeners.map((text) => /^[^:]+(:capture|:handler)?/.exec(text)[0]),
    again: undefined,
  };
}

export function sample(trees, events, seed) {
  if (CALM[events]) return sample(trees, CALM[events], seed).slice(0, 200).map(calmed);
  if (!VARIED[events]) {
    return fc.sample(scenarios({ ...TREES[trees], events }), { seed, numRuns: COUNTS[events] });
  }
  const numRuns = Number(process.env.VARIED || 1000);
  return fc.sample(variedScenarios({ ...TREES[trees], events: VARIED[events] }), { seed, numRuns });
}

export const bareJsdom = () => ({
  ...realDom(new JSDOM('<!doctype html>', { virtualConsole: new VirtualConsole() }).window),
  hasNoLists: true,
});

/** jsdom gives the expected trace where it can. It has neither lists nor touches, and it loses
 * the related target of an event that is dispatched again.
 */
export function generate(trees, events, seed) {
  const jsdom = (events === 'standard' || events === 'varied') && bareJsdom();
  return sample(trees, events, seed).map((scenario) => ({
    scenario,
    expected: runScenario(jsdom || referenceDom(), scenario).map(packLine),
  }));
}
