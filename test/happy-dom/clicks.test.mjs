// Random clicks in happy-dom, against today's Chromium without the polyfill.
import chai from 'chai';
import { install } from 'shadow-retarget/install';
import { HAPPY_DOMS } from '../support/happy-doms.mjs';
import { useBrowser } from '../support/harness.mjs';
import { randomClicks, runClicks } from '../support/random-clicks.mjs';

const { assert } = chai;
const SEED = Number(process.env.SEED || 584);
const COUNT = 2000;

/** Unaided, happy-dom can click a label and its control in turn until the stack is full. */
function tryClicks(window, scenario) {
  try {
    return runClicks(window, scenario);
  } catch (error) {
    return [error.stack];
  }
}

describe('random clicks in happy-dom', () => {
  const browser = useBrowser('chromium');
  const scenarios = randomClicks(SEED, COUNT);
  let expected;

  before(async () => {
    await browser.open([]);
    const runAll = `(all) => all.map((scenario) => (${runClicks})(window, scenario))`;
    expected = await browser.evaluate(runAll, scenarios);
  });

  function differences(window, count) {
    return scenarios.slice(0, count).flatMap((scenario, index) => {
      const [right, seen] = [expected[index], tryClicks(window, scenario)];
      const line = [...right, undefined].findIndex((text, at) => text !== seen[at]);
      const difference = `line ${line}\n  right: ${right[line]}\n  seen:  ${seen[line]}`;
      return line < 0 ? [] : [`${JSON.stringify(scenario)}\n${difference}`];
    });
  }

  it('meet each behaviour in Chromium', () => {
    for (const start of ['follows', 'submit', 'reset', 'change radio', 'change checkbox']) {
      const meeting = expected.filter((log) => log.some((line) => line.startsWith(start)));
      assert.isAbove(meeting.length, 10, start);
    }
  });

  for (const [version, { Window }] of Object.entries(HAPPY_DOMS)) {
    it(`${version}: give the same events and state in ${COUNT} of ${COUNT}`, () => {
      const url = 'http://localhost/';
      assert.isAbove(differences(new Window({ url }), 100).length, 50, 'without the polyfill');
      const window = new Window({ url });
      const { uninstall } = install(window);
      const wrong = differences(window, COUNT).sort((a, b) => a.length - b.length);
      uninstall();
      assert.equal(wrong.length, 0, `with SEED=${SEED}. The smallest:\n${wrong[0]}\n`);
    });
  }
});
