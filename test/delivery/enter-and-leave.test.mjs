// Real enter and leave events, which old Chromium lets out of their trees.
/* global scene */
import chai from 'chai';
import { describeScenes } from '../support/with-and-without.mjs';

const { assert } = chai;

/** The pointer is where the last page left it, so the log starts after a first move. */
const moveAlong =
  (route) =>
  async ({ browser, moveTo }) => {
    const [start, ...rest] = route.split(' ');
    await moveTo(start);
    await browser.evaluate(() => (scene.log.length = 0));
    for (const name of rest) await moveTo(name);
  };

const BOUNDARY_TYPES = ['pointerenter', 'pointerleave', 'mouseenter', 'mouseleave'];
/** Every setup is compared with the same logs. */
const standardMoves = {};

function enteringAndLeaving({ aided, standard, assertStandard }) {
  for (const tree of ['p h{a}', 'p h[k[a]]']) {
    it(`in ${tree}, h hears of one entry and one exit when the pointer visits a`, () => {
      // The engine fires these only at elements where it sees a listener for them.
      function listen({ h, a, logs }, types) {
        for (const type of types) {
          h.addEventListener(type, logs(type));
          a.addEventListener(type, () => {});
        }
      }
      return assertStandard({ tree, listen, args: [BOUNDARY_TYPES], drive: moveAlong('p a p') }, [
        'pointerenter',
        'mouseenter',
        'pointerleave',
        'mouseleave',
      ]);
    });
  }

  it("a capture listener elsewhere gives an input no second mouseenter, from the engine's own tree", () => {
    function listen({ p, input, logs }) {
      p.addEventListener('mouseenter', () => {}, true);
      input.onmouseenter = logs('entered');
      input.style.cssText = 'height: 30px; padding: 0; border: 0';
    }
    async function drive(controls) {
      await moveAlong('p')(controls);
      const { x, y } = await controls.browser.evaluate(() =>
        scene.input.getBoundingClientRect().toJSON(),
      );
      await controls.browser.mouse('mouseMoved', [Math.round(x) + 20, Math.round(y) + 15]);
      await controls.moveTo('p');
    }
    return assertStandard({ tree: 'p input', listen, drive }, ['entered']);
  });

  function record({ log, names, targets }, types, captures) {
    const listener = (capture) => (event) => {
      const { type, eventPhase, currentTarget, target, relatedTarget } = event;
      const seen = names([currentTarget, target, relatedTarget]);
      // ShadyDOM renders no slots, so the pointer cannot enter one.
      if (target.localName !== 'slot')
        log.push(`${type} ${capture ? 'capture' : 'bubble'} ${eventPhase} ${seen}`);
    };
    for (const target of targets)
      for (const type of types)
        for (const capture of captures) target.addEventListener(type, listener(capture), capture);
  }

  for (const [listeners, captures, tree] of [
    ['plain listeners', [false], 'p h{a k[b c{d}] e(slot)}(f) g[i]'],
    // docs/limits.md: outside a closed tree, a capture listener comes before we can see into it.
    ['both kinds of listener', [false, true], 'p h{a k{b c{d}} e(slot)}(f) g{i}'],
  ]) {
    it(`moves into, between and out of trees reach ${listeners} as in current Chromium`, async () => {
      const moves = {
        tree,
        listen: record,
        args: [BOUNDARY_TYPES, captures],
        drive: moveAlong('p a p d b a f d i h d p'),
      };
      const expected = (standardMoves[listeners] ??= await standard(moves));
      assert.isAbove(expected.length, 50);
      assert.deepEqual(await aided(moves), expected);
    });
  }
}

describeScenes('entering and leaving', enteringAndLeaving);
