/* global CASES */
import { assert } from 'chai';
import { packLine, parseLine, runScenario } from '../model/scenario.mjs';
import { firstDifference, needed } from './compare.mjs';
import { isPhantom, pageDom, setup } from './context.mjs';
import { limits } from './limits.mjs';

/** Most traces are right, and this is the quick way to see that. */
const isSame = (trace, expected) =>
  trace.length === expected.length &&
  trace.every((line, index) => packLine(line) === expected[index]);

describe('random trees and events', () => {
  setup.events.forEach((events) => {
    const { seed, cases } = CASES[events];
    it(`are right in ${cases.length} cases: ${events}`, () => {
      const dom = pageDom();
      const failures = [];
      let ran = 0;
      cases.forEach(({ scenario, expected }) => {
        let difference;
        try {
          const trace = runScenario(dom, scenario);
          if (!trace) return;
          ran++;
          if (isSame(trace, expected)) return;
          difference = firstDifference(scenario, trace, expected.map(parseLine));
        } catch (error) {
          difference = `${error}\n${error.stack}`;
        }
        if (difference) failures.push(`${JSON.stringify(scenario)}\n${difference}`);
      });
      assert.isAtLeast(
        ran + failures.length,
        cases.length / (/clicks/i.test(events) && setup.shady ? 2 : 1),
      );
      const smallest = failures.sort((a, b) => a.length - b.length).slice(0, 2);
      assert(
        !failures.length,
        `${failures.length} wrong with SEED=${seed}. The smallest:\n${smallest.join('\n')}`,
      );
    });
  });

  // The ponyfill's cases have no handlers.
  (isPhantom && !setup.ponyfill ? limits : []).forEach(({ reason }) => {
    it(`still fails where ${reason}`, () => assert(needed[reason], 'this limit no longer holds'));
  });
});
