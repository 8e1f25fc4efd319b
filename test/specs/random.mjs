/* global CASES */
import { assert } from 'chai';
import { runScenario } from '../model/scenario.mjs';
import { firstDifference, limits, needed } from './compare.mjs';
import { pageDom, setup } from './context.mjs';

const FIELDS = [
  'listener',
  'this',
  'current',
  'phase',
  'target',
  'related',
  'list',
  'touches',
  'path',
];

function parseLine(text) {
  const line = {};
  text.split('|').forEach((value, index) => (line[FIELDS[index]] = value));
  return line;
}

describe('random trees and events', () => {
  setup.events.forEach((events) => {
    const { seed, cases } = CASES[events];
    it(`${cases.length} of ${cases.length} are right: ${events}`, () => {
      const dom = pageDom();
      const failures = [];
      cases.forEach(({ scenario, expected }) => {
        let difference;
        try {
          difference = firstDifference(
            scenario,
            runScenario(dom, scenario),
            expected.map(parseLine),
          );
        } catch (error) {
          difference = `${error}\n${error.stack}`;
        }
        if (difference) failures.push(`${JSON.stringify(scenario)}\n${difference}`);
      });
      const smallest = failures.sort((a, b) => a.length - b.length).slice(0, 2);
      assert(
        !failures.length,
        `${failures.length} wrong with SEED=${seed}. The smallest:\n${smallest.join('\n')}`,
      );
    });
  });

  // The ponyfill's cases have no handlers.
  (setup.ponyfill ? [] : limits).forEach(({ reason }) => {
    it(`still fails where ${reason}`, () => assert(needed[reason], 'this limit no longer holds'));
  });
});
