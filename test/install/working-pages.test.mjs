// Ways in which the polyfill could break a page that works. Each runs without it too, as a control.
/* global InPage, PointerEventsPolyfill, ShadowRetarget */
import chai from 'chai';
import { packagePath } from '../packages/index.js';
import { describeSamples } from '../support/working-pages.mjs';
import { EVERY_PLACE, UNINSTALLED, describeUnharmed } from '../support/harness.mjs';

const { assert } = chai;

const INSTALLS = {
  'without the polyfill': () => {},
  'with the polyfill': () => ShadowRetarget.install(),
};

describeUnharmed('a working page', EVERY_PLACE, ({ place, browser, scripts, assertBoth }) => {
  describeSamples(place, async (expected, run) => {
    for (const [side, install] of Object.entries(INSTALLS)) {
      await browser.open([...scripts, UNINSTALLED]);
      // A method's text is no expression, so it is sent inside an object.
      const seen = await browser.evaluate(`() => ({ ${run} }).run(window, ${install})`);
      assert.deepEqual(seen, expected, side);
      assert.deepEqual(browser.errors, [], side);
    }
  });

  it("pepjs's pointer event reaches a host from which it moves inward", () => {
    function moveInward() {
      const { h, a, log, names } = InPage.page('h{a}');
      h.addEventListener('pointerout', (event) => log.push(names([event.relatedTarget])));
      const init = { bubbles: true, view: window, relatedTarget: a };
      h.dispatchEvent(new PointerEventsPolyfill.PointerEvent('pointerout', init));
      return log;
    }
    return assertBoth(['a'], moveInward, { last: [`/${packagePath('pepjs')}/dist/pep.js`] });
  });
});
