// Four invariants of docs/architecture.md, over random scenarios under unusual conditions. Each scenario
// runs without the polyfill and with it, and whatever was right must stay so.
/* global CASES */
import { assert } from 'chai';
import { recordSide } from '../harm/sides.mjs';
import { formatLine, parseLine } from '../model/scenario.mjs';
import { isPhantom, setup } from '../specs/context.mjs';
import { CONDITIONS } from './conditions.mjs';

const AS_THEY_ARE = 'as they are';
/** A window without the polyfill cannot make a list, nor give ShadyDOM's root as a related target. */
const isPossible = ({ scenario: { list, related } }) =>
  !list && !(setup.shady && /#/.test(related));
const COUNT = isPhantom ? 50 : 150;
const casesOf = (set) => (CASES[set] ? CASES[set].cases.slice(0, COUNT).filter(isPossible) : []);

const calm = casesOf('calm').concat(casesOf('calmClicks'));
// Listeners that act make the order matter, so only what they leave behind is compared.
// Chromium copies the touches that it dispatches, which ShadyDOM by itself often keeps it from doing.
const busy = casesOf('varied').concat(setup.shady ? [] : casesOf('touches'));
const sets = Object.keys(CONDITIONS)
  // ShadyDOM by itself throws on the way to such a node.
  .filter((condition) => !(setup.shady && /frame has made/.test(condition)))
  .map((condition) => ({ condition, cases: calm }))
  .concat({ condition: AS_THEY_ARE, cases: busy });
const wanted = sets.map(({ condition, cases }) => ({
  condition,
  scenarios: cases.map(({ scenario }) => scenario),
}));

const sides = {};
before(recordSide('bare', wanted, sides));

/** `faultOf` gets the results without the polyfill and with it, and the Standard's trace. */
function assertEach(index, faultOf) {
  const [bare, aided] = [sides.bare, sides.aided].map(({ results }) => results[index].results);
  const faults = [];
  let compared = 0;
  sets[index].cases.forEach(({ scenario, expected }, at) => {
    if (bare[at].thrown) return;
    compared++;
    const fault = aided[at].thrown || faultOf(bare[at], aided[at], expected.map(parseLine));
    if (fault) faults.push(`${JSON.stringify(scenario)}\n${fault}`);
  });
  assert.isAbove(compared, 30, 'too few ran without the polyfill');
  faults.sort((a, b) => a.length - b.length);
  assert(!faults.length, `${faults.length} of ${compared}. The smallest:\n${faults[0]}`);
}

const callsOf = (trace, listener) => trace.filter((line) => line.listener === listener);
const lacking = (some, others) => some.filter((item) => others.indexOf(item) < 0).join();

/** A listener is called as often as without us, as the Standard says, or in between. */
function wrongCount(bare, aided, right) {
  return bare.trace
    .concat(aided.trace)
    .map(({ listener }) => {
      const [without, seen, due] = [bare.trace, aided.trace, right].map(
        (trace) => callsOf(trace, listener).length,
      );
      const isBetween = Math.min(without, due) <= seen && seen <= Math.max(without, due);
      return !isBetween && `${listener} is called ${seen} times, and ${without} without us`;
    })
    .filter(Boolean)[0];
}

/** What a listener saw rightly without us, it still sees. */
function spoiltField(bare, aided, right) {
  return right
    .map((line) => {
      const [without, seen] = [bare, aided].map(({ trace }) => callsOf(trace, line.listener)[0]);
      const isSpoilt = (field) => without[field] === line[field] && seen[field] !== line[field];
      const fields = ['this', 'current', 'phase', 'target', 'related', 'path'];
      const fault = without && seen && fields.some(isSpoilt);
      return fault && `without: ${formatLine(without)}\nwith:    ${formatLine(seen)}`;
    })
    .filter(Boolean)[0];
}

describe('invariants', () => {
  before(recordSide('aided', wanted, sides));

  sets.forEach(({ condition, cases }, index) =>
    describe(cases === calm ? condition : 'with listeners that act, and touches', () => {
      if (cases === calm) {
        it('fail open', () =>
          assertEach(
            index,
            (bare, aided, right) =>
              (!bare.errors.length && aided.errors[0]) || spoiltField(bare, aided, right),
          ));
        it('no call lost', () => assertEach(index, wrongCount));
      }
      it('no trace', () => {
        const [bare, aided] = [sides.bare, sides.aided].map(
          ({ results }) => results[index].changed,
        );
        assert.equal(lacking(aided, bare), '');
        assertEach(index, (bare, aided) => lacking(aided.left, bare.left));
      });
      it("the data is the page's", () =>
        assertEach(index, (bare, aided) => lacking(aided.replaced, bare.replaced)));
    }),
  );
});
