// Makes the random scenarios, each with the trace that an independent implementation gives.
import fc from 'fast-check';
import { JSDOM, VirtualConsole } from 'jsdom';
import { scenarios, variedScenarios } from './arbitraries.mjs';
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

export const sample = (trees, events, seed) =>
  VARIED[events]
    ? fc.sample(variedScenarios({ ...TREES[trees], events: VARIED[events] }), {
        seed,
        numRuns: Number(process.env.VARIED || 1000),
      })
    : fc.sample(scenarios({ ...TREES[trees], events }), { seed, numRuns: COUNTS[events] });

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
