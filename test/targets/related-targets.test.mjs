// The related target of each kind of event that has one.
import chai from 'chai';
import { describeScenes } from '../support/with-and-without.mjs';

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

describeScenes('related targets', relatedTargets);
