// The events of a page's loading and leaving, and what a removed frame leaves behind.
/* global InPage, ShadowRetarget */
import chai from 'chai';
import { EVERY_PLACE, SCRIPT, describeUnharmed } from '../support/harness.mjs';

const { assert } = chai;

function describeLegacyTarget({ assertBoth }) {
  describe('events at the window whose target is the document', () => {
    const listen = (type) => `
      log = [];
      for (const capture of [true, false]) {
        addEventListener('${type}', (event) => {
          log.push([event.target === document, event.currentTarget === window, event.eventPhase]);
        }, capture);
      }`;
    const RIGHT = Array(2).fill([true, true, Event.AT_TARGET]);
    // The page is shown just after its load.
    const whenHeard = () =>
      new Promise(function check(resolve) {
        if (window.log.length) resolve(window.log);
        else setTimeout(check, 0, resolve);
      });

    for (const type of ['load', 'pageshow'])
      it(type, () => assertBoth(RIGHT, whenHeard, { last: [listen(type)] }));

    for (const type of ['load', 'pageshow']) {
      it(`${type}, for listeners from before install`, () =>
        assertBoth(
          [true, true],
          `() => (${whenHeard})().then((log) => log.map(([isDocument]) => isDocument))`,
          { first: [listen(type)] },
        ));
    }

    it('pagehide', () => {
      async function removeFrame() {
        const frame = await InPage.frame(location.href);
        const { log } = frame.contentWindow;
        frame.remove();
        return [...log];
      }
      return assertBoth(RIGHT, removeFrame, { last: [listen('pagehide')] });
    });

    it('onload, and the event afterwards', () => {
      const handler = 'onload = (event) => (loaded = [event, event.target])';
      const read = () => [window.loaded[1] === document, window.loaded[0].target === document];
      return assertBoth([true, true], read, { last: [handler] });
    });

    it('but not a load that a script dispatches there', () =>
      assertBoth([true], () => {
        const log = [];
        window.addEventListener('load', (event) => log.push(event.target === window), true);
        window.dispatchEvent(new Event('load'));
        return log;
      }));
  });
}

function describeRemovedFrame({ browser }) {
  /** The node keeps the prototypes of the frame, whose functions end with it. */
  async function adoptAndClick(src, installFromParent) {
    const frame = await InPage.frame(src || location.href);
    if (installFromParent) ShadowRetarget.install(frame.contentWindow);
    const { p, log, logs } = InPage.page('p');
    const button = p.appendChild(frame.contentDocument.createElement('button'));
    button.addEventListener('click', logs('capture'), true);
    button.addEventListener('click', logs('bubble'));
    frame.remove();
    button.click();
    return log;
  }

  describe('a node from a frame that is then removed', () => {
    // docs/recipes.md#frames: the engine ties a listener to the frame whose script added it.
    it('still loses its listeners if the frame loaded the script', async () => {
      const logs = [];
      for (const scripts of [[], [SCRIPT]]) {
        await browser.open(scripts);
        logs.push(await browser.evaluate(adoptAndClick));
      }

      assert.deepEqual(logs, [['capture', 'bubble'], []]);
    });

    it('keeps its listeners if the parent installed it there', async () => {
      for (const isInstalled of [false, true]) {
        await browser.open(isInstalled ? [SCRIPT] : []);
        const log = await browser.evaluate(adoptAndClick, 'about:blank', isInstalled);
        assert.deepEqual(log, ['capture', 'bubble'], `installed: ${isInstalled}`);
      }
    });
  });
}

describeUnharmed("a page's life", EVERY_PLACE, (tools) => {
  describeLegacyTarget(tools);
  if (tools.place === 'chromium79' || tools.place === 'chromium') describeRemovedFrame(tools);
});
