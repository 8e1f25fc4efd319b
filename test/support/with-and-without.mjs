// Plays small pages with the script and without it. A scene has:
//
//   tree     its nodes, in the notation of test/model/notation.mjs
//   listen   runs in the page, with the result of `InPage.page` and then `args`; it is awaited
//   drive    runs outside the page, with the controls of `controlsOf`
//   before   scripts to load first
//   script   what to load as the polyfill, if not the usual script
//
// Its result is what it pushed to `log`.
/* global InPage, scene */
import chai from 'chai';
import { SCRIPT, shadyDom, useBrowser } from './harness.mjs';

const { assert } = chai;

export const SHADY = { engine: 'chromium', shady: true };
const SETUPS = [{ engine: 'chromium' }, { engine: 'chromium64' }, { engine: 'chromium79' }, SHADY];

/** Runs in the page. The padding gives each box a corner that none of its children covers. */
function buildScene(tree) {
  const page = InPage.page(tree);
  const targets = Object.values(page).filter((value) => value.addEventListener);
  for (const { localName, style } of targets) if (localName === 'div') style.padding = '12px';
  window.scene = Object.assign(page, { targets });
}

function controlsOf(browser) {
  const cornerOf = (name) =>
    browser.evaluate((name) => {
      const { left, top } = scene[name].getBoundingClientRect();
      return [Math.round(left) + 6, Math.round(top) + 6];
    }, name);

  /** The compositor hands wheel and touch input on late, or drops it until it has drawn a frame. */
  async function sendUntilHeard(type, send) {
    await browser.evaluate((type) => {
      scene.isHeard = false;
      window.addEventListener(type, () => (scene.isHeard = true), { once: true, passive: true });
    }, type);
    for (let frame = 0; !(await browser.evaluate(() => scene.isHeard)); frame++) {
      assert.isBelow(frame, 600, `no ${type} arrived`);
      if (frame % 120 === 0) await browser.send('Page.captureScreenshot').then(send);
      await browser.settle();
    }
  }

  return {
    browser,
    click: async (name) => browser.click(await cornerOf(name)),
    moveTo: async (name) => browser.mouse('mouseMoved', await cornerOf(name)),
    async turnWheel(name) {
      const [x, y] = await cornerOf(name);
      const wheel = { type: 'mouseWheel', x, y, deltaX: 0, deltaY: 40 };
      await sendUntilHeard('wheel', () => browser.send('Input.dispatchMouseEvent', wheel));
    },
    async tap(name) {
      const [x, y] = await cornerOf(name);
      const touch = (type, touchPoints) =>
        browser.send('Input.dispatchTouchEvent', { type, touchPoints });
      await sendUntilHeard('touchend', () =>
        Promise.all([touch('touchStart', [{ x, y }]), touch('touchEnd', [])]),
      );
    },
  };
}

/** A `drive` that turns the wheel over `a`, and logs whether the page has scrolled. */
export const scrollOrStay =
  (isExpected) =>
  async ({ browser, turnWheel }) => {
    await turnWheel('a');
    // Nothing tells of a scroll that will not come, so it gets some frames to begin in.
    const frames = isExpected ? 600 : 6;
    const hasScrolled = () => browser.evaluate(() => scrollY > 0);
    for (let frame = 0; frame < frames && !(await hasScrolled()); frame++) await browser.settle();
    await browser.evaluate(() => scene.log.push(scrollY ? 'scrolled' : 'still'));
  };

async function play(browser, scripts, { tree = '', listen, args = [], drive, before = [] }) {
  await browser.open([...before, ...scripts]);
  await browser.evaluate(buildScene, tree);
  if (listen) await browser.evaluate(`(...args) => (${listen})(scene, ...args)`, ...args);
  await drive?.(controlsOf(browser));
  assert.deepEqual(browser.errors, []);
  return browser.evaluate(() => scene.log);
}

/** Describes the same tests for each setup: by default, three Chromiums and ShadyDOM. */
export function describeScenes(title, tests, setups = SETUPS) {
  describe(title, () => {
    const current = useBrowser('chromium');
    const standard = (scene) => play(current, [], scene);

    for (const [index, { engine, shady = false }] of setups.entries()) {
      describe(`in ${engine}${shady ? ' with ShadyDOM' : ''}`, () => {
        const browser = engine === 'chromium' ? current : useBrowser(engine);
        const base = shady ? shadyDom() : [];
        const unaided = (scene) => play(browser, base, scene);
        const aided = (scene) => play(browser, [...base, scene.script ?? SCRIPT], scene);
        const checkBeside = (control) => async (scene, expected) => {
          if (control)
            assert.deepEqual(await control(scene), expected, 'control, without the script');
          assert.deepEqual(await aided(scene), expected);
        };
        tests({
          engine,
          shady,
          aided,
          /** The log of current Chromium, without the script. */
          standard,
          /** This engine gives the log by itself, and must still give it with the script. */
          assertKept: checkBeside(unaided),
          /**
           * Current Chromium gives the log by itself, and this engine must with the script. That
           * control is the same for every setup, so only the first one runs it.
           */
          assertStandard: checkBeside(index === 0 && standard),
        });
      });
    }
  });
}
