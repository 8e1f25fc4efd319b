// SVG's use, default passive values, legacy types and the like, which engines have right. Each page
// must behave the same with the script as without.
/* global InPage, ShadowRetarget, log */
import chai from 'chai';
import { SCRIPT, shadyDom, useBrowser } from '../support/harness.mjs';

const { assert } = chai;

const SETUPS = [
  { engine: 'chromium64' },
  { engine: 'chromium79' },
  { engine: 'chromium' },
  { engine: 'chromium', shady: true },
];
const STYLE = '<style>body { margin: 0 } div { height: 50px }</style>';
const USE =
  '<svg><defs><rect id="rect" width="99" height="99"/></defs><use id="use" href="#rect"/></svg>';

for (const { engine, shady } of SETUPS) {
  describe(`${engine}${shady ? ' with ShadyDOM' : ''}, alone and with the script`, () => {
    const browser = useBrowser(engine);
    const base = ['log = []', ...(shady ? shadyDom() : [])];

    /** `prepare` runs in the page and `drive` outside it. Returns the log that both pages have. */
    async function logOfBoth(body, prepare, drive = () => {}) {
      const logs = [];
      for (const scripts of [base, [...base, SCRIPT]]) {
        await browser.open(scripts, STYLE + body);
        await browser.evaluate(prepare);
        await drive();
        logs.push(await browser.evaluate(() => log));
        assert.deepEqual(browser.errors, []);
      }
      assert.deepEqual(logs[1], logs[0]);
      return logs[0];
    }

    it('a click reaches the element that an SVG use shows', async () => {
      function listen() {
        for (const id of ['use', 'rect'])
          document.getElementById(id).addEventListener('click', () => log.push(id));
      }
      assert.deepEqual(await logOfBoth(USE, listen, () => browser.click([9, 9])), ['rect', 'use']);
    });

    it("the ponyfill takes a node of an SVG use's tree", async () => {
      await browser.open([...base, SCRIPT], STYLE + USE);
      await browser.evaluate(() =>
        document.getElementById('rect').addEventListener('click', ({ target }) => {
          log.push(ShadowRetarget.eventPath(target)[0].target === target);
        }),
      );
      await browser.click([9, 9]);
      assert.deepEqual(await browser.evaluate(() => log), [true]);
    });

    it('pointer events keep their toElement and fromElement', async () => {
      const listen = () =>
        document.addEventListener('pointerover', ({ target, toElement, fromElement }) => {
          if (target.id === 'b') log.push([toElement, fromElement].map((node) => node && node.id));
        });
      async function move() {
        // It leaves `b` again, as the next page may be told where the pointer rests.
        for (const y of [9, 59, 9]) await browser.mouse('mouseMoved', [9, y]);
      }
      assert.lengthOf(await logOfBoth('<div id="a"></div><div id="b"></div>', listen, move), 1);
    });

    it('the members of events refuse what is no event', async () => {
      function callOnPlainObject() {
        for (const name of ['target', 'currentTarget', 'eventPhase', 'composedPath']) {
          const { get, value } = Object.getOwnPropertyDescriptor(Event.prototype, name);
          try {
            log.push((get || value).call({}));
          } catch (error) {
            log.push(error.name);
          }
        }
      }
      assert.deepEqual(await logOfBoth('', callOnPlainObject), Array(4).fill('TypeError'));
    });

    it('a capture listener is passive by default where the engine makes it so', async () => {
      function cancelEverywhere() {
        for (const target of [window, document, document.body, document.querySelector('div')]) {
          target.addEventListener('touchmove', (event) => event.preventDefault(), {
            capture: true,
            once: true,
          });
          log.push(target.dispatchEvent(new Event('touchmove', { cancelable: true })));
        }
      }
      assert.deepEqual(await logOfBoth('<div></div>', cancelEverywhere), [true, true, true, false]);
    });

    it('a frozen event shows its target at the window', async () => {
      function dispatchFrozen() {
        window.addEventListener('ping', ({ target }) => log.push(target === window), true);
        EventTarget.prototype.dispatchEvent.call(window, Object.freeze(InPage.ping()));
      }
      await browser.open([...base, SCRIPT]);
      await browser.evaluate(dispatchFrozen);
      assert.deepEqual(await browser.evaluate(() => log), [true]);
    });

    it("a mousewheel listener is not silenced by another target's wheel listener", async () => {
      function listen() {
        document.querySelector('div').addEventListener('wheel', () => log.push('div'), true);
        document.body.addEventListener('mousewheel', () => log.push('body'));
        window.onmousewheel = () => log.push('window');
      }
      // The compositor hands wheel input on late, or drops it until it has learnt of a listener.
      async function turnWheel() {
        const wheel = { type: 'mouseWheel', x: 9, y: 9, deltaX: 0, deltaY: 9 };
        for (let frame = 0; frame < 300 && !(await browser.evaluate(() => log.length)); frame++) {
          if (frame % 60 === 2) await browser.send('Input.dispatchMouseEvent', wheel);
          await browser.settle();
        }
      }
      assert.deepEqual(await logOfBoth('<div></div>', listen, turnWheel), [
        'div',
        'body',
        'window',
      ]);
    });

    // ShadyDOM alone wraps each listener in a function of the top frame, so it is no control here.
    if (shady) return;

    it("a frame's listener reports its errors there, and ends with the frame", async () => {
      function listenFromFrame() {
        const frame = document.querySelector('iframe').contentWindow;
        const listener = new frame.Function('log', "return () => { log.push('heard'); throw 0; }");
        frame.onerror = () => !!log.push('frame');
        window.onerror = () => !!log.push('top');
        document.addEventListener('ping', listener(log), true);
        document.body.dispatchEvent(InPage.ping());
        frame.frameElement.remove();
        document.body.dispatchEvent(InPage.ping());
      }
      const seen = await logOfBoth('<iframe></iframe>', listenFromFrame);
      assert.equal(seen[0], 'heard');
    });

    // Newer engines refuse such a signal.
    if (engine === 'chromium') return;

    it("a polyfill's signal is accepted", async () => {
      function listen() {
        const signal = { aborted: false, addEventListener() {}, removeEventListener() {} };
        document.addEventListener('ping', () => log.push('heard'), { signal });
        document.dispatchEvent(InPage.ping());
      }
      assert.deepEqual(await logOfBoth('', listen), ['heard']);
    });
  });
}
