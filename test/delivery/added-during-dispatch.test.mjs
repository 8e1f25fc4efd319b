// A listener that another adds, for a step that is still to come, may find no turn of its own. It must
// be called all the same, and be able to cancel even if the one that added it was passive.
/* global getEventListeners */
import { describeScenes, scrollOrStay } from '../support/with-and-without.mjs';

/** A tree, and two listeners that some engine has in one step. The first adds the second. */
const PLACES = [
  ['a', 'a capture', 'a bubble'],
  ['h[a]', 'a capture', 'a bubble'],
  ['h{a}', 'h capture', 'h# capture'],
  ['h{a}', 'h# bubble', 'h bubble'],
  ['h{slot}(a)', 'h# capture', 'slot capture'],
];

/**
 * The late listener calls the `methods` of the event. Each of the `others` is a passive listener that
 * is there from the start: its place, and perhaps its type and a method to call.
 */
function addLate(
  nodes,
  type,
  [early, late],
  { passive, methods = ['preventDefault'], others = [] },
) {
  function listen(place, options, listener, ofType = type) {
    const [name, phase] = place.split(' ');
    nodes[name].addEventListener(ofType, listener, { capture: phase === 'capture', ...options });
  }
  function cancel(event) {
    for (const method of methods) {
      if (method === 'cancelBubble') event.cancelBubble = true;
      else event[method]();
    }
    // A stopped wheel does not reach the listener that `turnWheel` waits for.
    nodes.isHeard = true;
    nodes.log.push(`late ${event.defaultPrevented}`);
  }
  listen(early, { passive: true }, () => listen(late, { passive }, cancel));
  for (const [place, ofType, method] of others) {
    const other = (event) => {
      nodes.log.push(place);
      if (method) event[method]();
    };
    listen(place, { passive: true }, other, ofType);
  }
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

function logBlockers() {
  const { a, p, log, names } = window.scene;
  for (const node of [a, p, document.body, document.documentElement, document, window]) {
    for (const type of ['wheel', 'mousewheel']) {
      const listeners = getEventListeners(node)[type] || [];
      if (listeners.some(({ passive }) => !passive)) log.push(`${names([node])} ${type}`);
    }
  }
}

const CANCELS_AND_STOPS = ['preventDefault', 'stopPropagation'];

/** A real wheel, whose added listener is at the target: the title, the tree, the options and the log. */
const WHEELS = [
  [
    'stops at once, and then cancels',
    'p(a)',
    { methods: ['stopImmediatePropagation', 'preventDefault'], others: [['p bubble']] },
    ['late true', 'still'],
  ],
  [
    'cancels, and stops by cancelBubble',
    'p(a)',
    { methods: ['preventDefault', 'cancelBubble'], others: [['p bubble']] },
    ['late true', 'still'],
  ],
  [
    'only stops',
    'p(a)',
    { methods: ['stopPropagation'], others: [['p bubble']] },
    ['late false', 'scrolled'],
  ],
  [
    'cancels, and keeps it from a closed slot',
    'h[slot](a)',
    { methods: CANCELS_AND_STOPS, others: [['slot bubble']] },
    ['late true', 'still'],
  ],
  [
    'cancels, and the next listener stops at once',
    'p(a)',
    { others: [['p bubble', 'wheel', 'stopImmediatePropagation']] },
    ['late true', 'p bubble', 'still'],
  ],
  [
    'cancels, and the next listener is for mousewheel',
    'p(a)',
    { others: [['p bubble', 'mousewheel']] },
    ['late true', 'p bubble', 'body true', 'still'],
  ],
];

describeScenes('listeners added during a dispatch', ({ assertStandard }) => {
  describe('a real wheel, where a passive capture listener adds one that', () => {
    const scene = (tree, options, scrolls) => ({
      tree,
      listen: addLate,
      args: ['wheel', PLACES[0].slice(1), { passive: false, ...options }],
      drive: scrollOrStay(scrolls),
    });
    for (const [title, tree, options, log] of WHEELS) {
      it(title, () => assertStandard(scene(tree, options, log.includes('scrolled')), log));
    }

    it('cancels and stops, and leaves nothing further up that could hold up scrolling', () => {
      const wheel = scene('p(a)', { methods: CANCELS_AND_STOPS }, false);
      async function drive(controls) {
        await wheel.drive(controls);
        await controls.browser.evaluateInConsole(logBlockers);
      }
      return assertStandard({ ...wheel, drive }, ['late true', 'still', 'a wheel', 'body wheel']);
    });

    it('cancels it after another listener has stopped it', () => {
      const others = [['a bubble', 'wheel', 'stopPropagation']];
      return assertStandard(scene('a', { others }, false), ['a bubble', 'late true', 'still']);
    });
  });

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
        return assertStandard(
          scene('touchmove', { passive: false, methods: CANCELS_AND_STOPS }, drive),
          ['late true', 'after true true'],
        );
      });

      it('it cancels a real wheel that it stops', () => {
        const stopping = scene(
          'wheel',
          { passive: false, methods: CANCELS_AND_STOPS },
          scrollOrStay(false),
        );
        return assertStandard(stopping, ['late true', 'still']);
      });

      if (tree !== 'a') return;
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
