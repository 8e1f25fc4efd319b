// Changes random trees of custom elements, roots and slots, and moves the focus in them. happy-dom
// must give the callbacks, events, assignments and active elements that Chromium gives unaided.
//
// The cases keep clear of where Chromium departs from the Standards, which we follow.
//
//   - It signals nothing for a comment in a slot. No slot gets one.
//   - It signals when a `slot` attribute goes from absent to empty, or back. No name does.
//   - Under manual assignment it still consults names, as a slot is renamed or its fallback content
//     changes. No such slot is.
//   - It signals for nodes that were assigned by hand but are no children of the host. While a slot
//     has any, it is not assigned anew, and is not listened to if it moves.
//   - It fires `blur` and `focusout` as the focused node is removed. Focus events are not logged
//     during a change.
//   - It can take fallback content for unrendered that was assigned a moment before. Fallback content
//     is not focused.
//
// They also keep clear of what is left to happy-dom.
//
//   - It lets any element take the focus. Only rendered and focusable ones are asked to.
//   - It constructs an element as it parses it, not as it inserts it. No constructor does anything.
//   - It inserts parsed markup node by node, which can swap two signals. No markup nests a slot.
//   - It builds another tree than a browser where a node is inserted next to itself or replaces itself,
//     and for `insertAdjacentHTML` at two of its positions. No step does so.
import chai from 'chai';
import { inWindow } from '../support/happy-dom-scenes.mjs';
import { EVERY_HAPPY_DOM, HAPPY_DOMS } from '../support/happy-doms.mjs';
import { useBrowser } from '../support/harness.mjs';
import { play, randomComponents } from '../support/random-components.mjs';

const { assert } = chai;
const SEED = Number(process.env.SEED || 584);
const COUNT = 2000;
/** For the older versions. `OLDER=2000` gives them all of the cases. */
const FEW = Number(process.env.OLDER || 100);
const [NEWEST] = Object.keys(HAPPY_DOMS);

describe('random trees of components in happy-dom', () => {
  const browser = useBrowser('chromium');
  const scenarios = randomComponents(SEED, COUNT);
  let expected;
  before(async () => {
    await browser.open([]);
    expected = await browser.evaluate(play, scenarios);
  });

  /** For each scenario that goes wrong, its trace up to the first difference. */
  const differences = (traces) =>
    traces.flatMap((trace, index) => {
      const right = [...expected[index], 'the end'];
      const at = [...trace, 'the end'].findIndex((line, at) => line !== right[at]);
      if (at < 0) return [];
      return [...trace.slice(0, at), `expected: ${right[at]}`, `seen: ${trace[at]}`].join('\n');
    });

  it('has plenty of each thing that it compares', () => {
    const kinds = [/^connected/, /^disconnected/, /^attribute/, /^slotchange/, / is in /];
    for (const kind of [...kinds, /^focusin/, /^focusout/, /^-- assign/, /^active .*,\w/]) {
      const count = expected.filter((trace) => trace.some((line) => kind.test(line))).length;
      assert.isAbove(count, COUNT / 40, String(kind));
    }
  });

  for (const version of Object.keys(EVERY_HAPPY_DOM)) {
    const some = scenarios.slice(0, version === NEWEST ? COUNT : FEW);
    it(`gets Chromium's trace in ${some.length} of ${some.length} on ${version}`, async () => {
      const { Window } = EVERY_HAPPY_DOM[version];
      const wrong = differences(await inWindow(Window, true, (window) => play(some, window)));
      wrong.sort((a, b) => a.length - b.length);
      assert.equal(wrong.length, 0, `with SEED=${SEED}. The shortest:\n${wrong[0]}\n`);
    });
  }

  for (const [version, { Window }] of Object.entries(HAPPY_DOMS)) {
    it(`gets it for few unaided on ${version}`, async () => {
      const traces = [];
      for (const scenario of scenarios.slice(0, 25)) {
        // Unaided, reading an `activeElement` may throw.
        const [trace] = await play([scenario], new Window()).catch(() => [[]]);
        traces.push(trace);
      }
      assert.isAbove(differences(traces).length, traces.length / 2);
    });
  }
});
