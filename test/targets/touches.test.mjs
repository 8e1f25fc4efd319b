// Touches that a page makes or keeps. Each test runs without the polyfill too, as a control.
/* global InPage */
import chai from 'chai';
import { EVERY_PLACE, SCRIPT, describeUnharmed } from '../support/harness.mjs';

const { assert } = chai;

/** As a gesture library does, `a` keeps what it got at the start, and reads it later. */
function keepTouches() {
  document.body.textContent = '';
  const { h, a, log, names } = InPage.page('h{a}');
  a.style.height = '100px';
  // Listeners further out read the touch too, and must not change what `a` has.
  for (const target of [h, document.body]) {
    for (const type of ['touchstart', 'touchend'])
      target.addEventListener(type, (event) => event.changedTouches[0].target);
  }
  window.ended = new Promise((resolve) => {
    a.addEventListener('touchstart', ({ touches, changedTouches }) => {
      const touch = touches[0];
      const read = (when) =>
        log.push(`${when}: ${names([touch.target, changedTouches[0].target])}`);
      read('start');
      window.readBetween = () => read('between');
      a.addEventListener('touchend', () => {
        read('end');
        setTimeout(() => (read('later'), resolve(log)));
      });
    });
  });
}

describeUnharmed('touches', EVERY_PLACE, ({ place, browser, scripts, assertBoth }) => {
  it("a page's own Touch keeps its target after its event", () =>
    assertBoth('a', () => {
      const { h, a, names } = InPage.page('h{a}');
      const touch = new Touch({ identifier: 1, target: a });
      h.addEventListener('touchstart', (event) => event.touches[0].target);
      a.dispatchEvent(new TouchEvent('touchstart', { composed: true, touches: [touch] }));
      return names([touch.target]);
    }));

  it('and after an event that stays in its closed tree, or is stopped at the host', () =>
    assertBoth(['a', 'a'], () =>
      [false, true].map((composed) => {
        const { h, a, names } = InPage.page('h[a]');
        const touch = new Touch({ identifier: 1, target: a });
        h.addEventListener('touchstart', (event) => event.stopPropagation(), true);
        a.dispatchEvent(new TouchEvent('touchstart', { composed, changedTouches: [touch] }));
        return names([touch.target]);
      }),
    ));

  it('so one Touch serves a whole gesture', () =>
    assertBoth(['a', 'a', 'a'], () => {
      const { a, log, names } = InPage.page('h{a}');
      const touch = new Touch({ identifier: 1, target: a });
      for (const type of ['touchstart', 'touchmove', 'touchend']) {
        a.addEventListener(type, (event) => log.push(names([event.changedTouches[0].target])));
        const init = { bubbles: true, composed: true, changedTouches: [touch] };
        touch.target.dispatchEvent(new TouchEvent(type, init));
      }
      return log;
    }));

  // Old Chromium hands out copies, whatever the tree.
  const isCopied = place === 'chromium64' || place === 'chromium79';
  it('outside shadow trees, listeners get the TouchList that the engine has', () =>
    assertBoth([!isCopied, true], () => {
      const { p, c, log } = InPage.page('p(c)');
      const touch = new Touch({ identifier: 1, target: c });
      p.addEventListener('touchstart', ({ touches }) =>
        log.push(touches[0] === touch, touches instanceof TouchList),
      );
      c.dispatchEvent(new TouchEvent('touchstart', { bubbles: true, touches: [touch] }));
      return log;
    }));

  // Last, and in one page, as Chromium drops touches in the page after a touched one.
  it('a real Touch that is kept inside a tree keeps its target', async () => {
    async function tap() {
      await browser.evaluate(keepTouches);
      // Chromium 79 sends touches to a page only after it has drawn a frame.
      await browser.send('Page.captureScreenshot');
      const touch = (type, touchPoints) =>
        browser.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', [{ x: 50, y: 50 }]);
      await browser.settle();
      await browser.evaluate(() => window.readBetween());
      await touch('touchEnd', []);
      return browser.evaluate(() => window.ended);
    }
    const expected = ['start', 'between', 'end', 'later'].map((when) => `${when}: a a`);
    await browser.open(scripts);
    assert.deepEqual(await tap(), expected, 'without the polyfill');
    await browser.evaluate((src) => InPage.load(src).then(() => {}), SCRIPT);
    assert.deepEqual(await tap(), expected, 'with the polyfill');
  });
});
