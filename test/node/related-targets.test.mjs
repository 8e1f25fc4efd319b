// Faults of the engines that come in families: each test goes through a whole family.
/* global scene */
import chai from 'chai';
import { describeScenes } from './with-and-without.mjs';

const { assert } = chai;

const KINDS = ['MouseEvent', 'PointerEvent', 'WheelEvent', 'DragEvent', 'FocusEvent'];

function relatedTargets({ engine, shady, aided, standard }) {
  /** Logs, for each kind of event, each listener's target and the related target that it saw. */
  function dispatchRelated(nodes, on, kinds) {
    for (const kind of kinds) {
      const seen = [];
      const record = ({ currentTarget, relatedTarget }) =>
        seen.push(nodes.names([currentTarget, relatedTarget]));
      for (const target of nodes.targets) target.addEventListener(kind, record);
      const init = { bubbles: true, composed: true, relatedTarget: nodes.a };
      nodes[on].dispatchEvent(new window[kind](kind, init));
      nodes.log.push(`${kind}: ${seen.join(', ')}`);
    }
  }
  const dispatching = (tree, on, kinds) => ({ tree, listen: dispatchRelated, args: [on, kinds] });
  const OUTSIDE = 'body h, html h, document h, window h';

  const CASES = [
    ['p h{a}', 'p', `p h, ${OUTSIDE}`],
    ['p h[a]', 'p', `p h, ${OUTSIDE}`],
    ['h{p k[a]}', 'p', 'p k, h# k'],
    ['h{p k{a}}', 'p', 'p k, h# k'],
    ['h{a} k{p}', 'p', `p h, k# h, k h, ${OUTSIDE}`],
    ['h{slot a}(p)', 'p', `p h, slot a, h# a, h h, ${OUTSIDE}`],
    ['h{a}', 'h', ''],
    ['h{a}', 'document', 'document h, window h'],
    ['h{a}', 'window', 'window h'],
    ['h[a]', 'window', 'window h'],
  ];

  for (const [tree, on, expected] of CASES) {
    it(`in ${tree}, every kind of event on ${on} retargets its related target a`, async () =>
      assert.deepEqual(
        await aided(dispatching(tree, on, KINDS)),
        KINDS.map((kind) => `${kind}: ${expected}`),
      ));
  }

  if (engine !== 'chromium' || shady) return;

  // It has the defects wheel-related-target and window-target, so those cases cannot be controls.
  it('control: current Chromium gives those answers by itself', async () => {
    const kinds = KINDS.filter((kind) => kind !== 'WheelEvent');
    for (const [tree, on, expected] of CASES.filter(([, on]) => on !== 'window')) {
      assert.deepEqual(
        await standard(dispatching(tree, on, kinds)),
        kinds.map((kind) => `${kind}: ${expected}`),
      );
    }
  });
}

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
    // docs/engines.md: outside a closed tree, a capture listener comes before we can see into it.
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

describeScenes('engine faults', (setup) => {
  relatedTargets(setup);
  enteringAndLeaving(setup);
});
