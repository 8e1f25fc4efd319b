// A listener that another adds, for a step that is still to come, may find no turn of its own. It must
// be called all the same, and be able to cancel even if the one that added it was passive.
import chai from 'chai';
import { describeScenes, scrollOrStay } from './scenes.mjs';

/** A tree, and two listeners that some engine has in one pass. The first adds the second. */
const PLACES = [
  ['a', 'a capture', 'a bubble'],
  ['h[a]', 'a capture', 'a bubble'],
  ['h{a}', 'h capture', 'h# capture'],
  ['h{a}', 'h# bubble', 'h bubble'],
  ['h{slot}(a)', 'h# capture', 'slot capture'],
];

function addLate(nodes, type, [early, late], { passive, stops }) {
  function listen(place, options, listener) {
    const [name, phase] = place.split(' ');
    nodes[name].addEventListener(type, listener, { capture: phase === 'capture', ...options });
  }
  function cancel(event) {
    event.preventDefault();
    if (stops) event.stopPropagation();
    nodes.log.push(`late ${event.defaultPrevented}`);
  }
  listen(early, { passive: true }, () => listen(late, { passive }, cancel));
  // Real input can be cancelled only if some listener is not passive.
  listen('body bubble', { passive: false }, (event) =>
    nodes.log.push(`body ${event.defaultPrevented}`),
  );
  document.body.style.height = '5000px';
}

function dispatch(type, init) {
  const event = new Event(type, { composed: true, ...init });
  const isCancelled = !window.scene.a.dispatchEvent(event);
  const left = Object.getOwnPropertyNames(event).filter((name) => /prevent|return/i.test(name));
  window.scene.log.push(`after ${isCancelled} ${event.defaultPrevented}`, ...left);
}

describeScenes('latecomers', ({ engine, aided, assertStandard }) => {
  for (const [tree, ...pair] of PLACES) {
    describe(`in ${tree}, ${pair[1]} is added by a passive ${pair[0]}`, () => {
      const scene = (type, options, drive) => ({
        tree,
        listen: addLate,
        args: [type, pair, options],
        drive,
      });

      it('it cancels a real wheel', () =>
        assertStandard(scene('wheel', { passive: false }, scrollOrStay(false)), [
          'late true',
          'body true',
          'still',
        ]));

      it("it cancels a script's event that it stops", () => {
        const drive = ({ browser }) =>
          browser.evaluate(dispatch, 'touchmove', { bubbles: true, cancelable: true });
        return assertStandard(scene('touchmove', { passive: false, stops: true }, drive), [
          'late true',
          'after true true',
        ]);
      });

      if (tree !== 'a') return;
      // docs/engines.md has this limit. After a stop, the engine gives no turn in which to cancel.
      if (engine !== 'chromium') {
        it('it hears a real wheel that it stops, but still cannot cancel it', async () => {
          const stopping = scene('wheel', { passive: false, stops: true }, scrollOrStay(true));
          const log = await aided(stopping);
          chai.assert.deepEqual([log[0], log.at(-1)], ['late true', 'scrolled']);
        });
      }
      for (const [title, passive, cancelable] of [
        ['it is passive too', true, true],
        ['the event cannot be cancelled', false, false],
      ]) {
        it(`it only hears, if ${title}`, () => {
          const drive = ({ browser }) =>
            browser.evaluate(dispatch, 'wheel', { bubbles: true, cancelable });
          return assertStandard(scene('wheel', { passive }, drive), [
            'late false',
            'body false',
            'after false false',
          ]);
        });
      }
    });
  }
});
