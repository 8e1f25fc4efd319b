// Ways in which the polyfill could break a page that works. Each runs without it too, as a control.
/* global InPage, PointerEventsPolyfill, ShadowRetarget */
import chai from 'chai';
import { packagePath } from '../packages/index.js';
import { describeSamples } from './working-pages.mjs';
import { EVERY_PLACE, SCRIPT, UNINSTALLED, describeUnharmed } from './harness.mjs';

const { assert } = chai;

const INSTALLS = {
  'without the polyfill': () => {},
  'with the polyfill': () => ShadowRetarget.install(),
};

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
    // docs/engines.md: the engine ties a listener to the frame whose script added it.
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

function describeShortenedPaths({ assertBoth }) {
  /** Dispatches at `a` an event whose source is `button`. Tells who heard it, and the path. */
  const withSource = (tree, Type) => `() => {
    const page = InPage.page('${tree}');
    const { a, button, log, names } = page;
    for (const name of ['a', 'h#', 'h', 'document']) {
      for (const capture of [true, false])
        page[name].addEventListener('ping', () => log.push(name), capture);
    }
    let path;
    a.addEventListener('ping', (event) => (path = names(event.composedPath())));
    a.dispatchEvent(new ${Type}('ping', { bubbles: true, composed: true, source: button }));
    return { heard: log.join(' '), path };
  }`;
  const INSIDE = { heard: 'h# a a h#', path: 'a h#' };

  describe("a path that the engine ends at the tree of an event's source", () => {
    for (const tree of ['h[a button]', 'h{a button}'])
      it(`of a CommandEvent in ${tree}`, () =>
        assertBoth(INSIDE, withSource(tree, 'CommandEvent')));

    it('of a ToggleEvent', () => assertBoth(INSIDE, withSource('h[a button]', 'ToggleEvent')));

    it('of a command that a button gives', () =>
      assertBoth(['a h#'], () => {
        const { a, h, button, log, logs, names } = InPage.page('h[a button]');
        Object.assign(button, { commandForElement: a, command: '--go' });
        h.addEventListener('command', logs('the host'), true);
        a.addEventListener('command', (event) => log.push(names(event.composedPath())));
        button.click();
        return log;
      }));

    it('goes on if the source is outside', () =>
      assertBoth(['a h# h body html document window'], () => {
        const { a, button, log, names } = InPage.page('h[a] button');
        a.addEventListener('ping', (event) => log.push(names(event.composedPath())));
        a.dispatchEvent(new CommandEvent('ping', { composed: true, source: button }));
        return log;
      }));
  });
}

describeUnharmed('a working page', EVERY_PLACE, (tools) => {
  const { place, browser, scripts, assertBoth } = tools;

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

  describeLegacyTarget(tools);
  if (place === 'chromium79' || place === 'chromium') describeRemovedFrame(tools);
  if (place === 'chromium') describeShortenedPaths(tools);
});
