// Random clicks and changes to slots under ShadyDOM, against today's Chromium without it or the polyfill.
import chai from 'chai';
import { SCRIPT, shadyDom, useBrowser } from '../support/harness.mjs';
import { randomClicks, runClicks } from '../support/random-clicks.mjs';
import { randomSlotChanges, runSlotChanges } from '../support/random-slot-changes.mjs';

const { assert } = chai;
const SEED = Number(process.env.SEED || 584);

function describeRandom(title, { scenarios, run, meets }) {
  describe(`${title} under ShadyDOM`, () => {
    const browser = useBrowser('chromium');
    const runAll = `async (all) => {
      const logs = [];
      for (const scenario of all) logs.push(await (${run})(window, scenario, true));
      return logs;
    }`;
    let expected;

    async function logsWith(scripts, count) {
      await browser.open(scripts);
      return browser.evaluate(runAll, scenarios.slice(0, count));
    }

    async function differences(scripts, count) {
      return (await logsWith(scripts, count)).flatMap((seen, index) => {
        const right = expected[index];
        const line = [...right, undefined].findIndex((text, at) => text !== seen[at]);
        const difference = `line ${line}\n  right: ${right[line]}\n  seen:  ${seen[line]}`;
        return line < 0 ? [] : [`${JSON.stringify(scenarios[index])}\n${difference}`];
      });
    }

    before(async () => (expected = await logsWith([])));

    it('meet each behaviour in Chromium', () => {
      for (const start of meets) {
        const meeting = expected.filter((log) => log.some((line) => line.startsWith(start)));
        assert.isAbove(meeting.length, 10, start);
      }
    });

    it('control: go wrong without the polyfill', async () =>
      assert.isAbove((await differences(shadyDom(), 100)).length, 10));

    it(`give the same events and state in ${scenarios.length} of ${scenarios.length}`, async () => {
      const wrong = await differences([...shadyDom(), SCRIPT]);
      wrong.sort((a, b) => a.length - b.length);
      assert.equal(wrong.length, 0, `with SEED=${SEED}. The smallest:\n${wrong[0]}\n`);
      assert.deepEqual(browser.errors, []);
    });
  });
}

describeRandom('random clicks', {
  scenarios: randomClicks(SEED, 2000),
  run: runClicks,
  meets: ['follows', 'submit', 'reset', 'change radio', 'change checkbox'],
});

describeRandom('random changes to slots', {
  scenarios: randomSlotChanges(SEED, 500),
  run: runSlotChanges,
  meets: ['slotchange'],
});
