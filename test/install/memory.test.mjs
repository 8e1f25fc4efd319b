// Nothing of ours keeps a node, a listener or a document alive. Each count has a control.
/* global InPage, ShadowRetarget, gc */
import chai from 'chai';
import { EVERY_PLACE, SCRIPT, describeUnharmed } from '../support/harness.mjs';

const { assert } = chai;

/** The number of objects of the page's class `Marker`, or of another class, after a collection. */
async function countLive(browser, name = 'Marker') {
  await browser.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  // Today's engine counts stale words on its stack as references, unless it collects in a task.
  for (let pass = 0; pass < 3; pass++)
    await browser.evaluate(() => (gc(), gc({ type: 'major', execution: 'async' })));
  const prototype = await browser.send('Runtime.evaluate', { expression: `${name}.prototype` });
  const { objects } = await browser.send('Runtime.queryObjects', {
    prototypeObjectId: prototype.result.objectId,
  });
  const { result } = await browser.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration:
      'function () { return this.splice(0).filter((one) => !one.hasOwnProperty("constructor")).length }',
  });
  return result.value;
}

const MARKER = 'window.Marker = class { handleEvent() {} }';

describeUnharmed('memory', ['chromium64', 'chromium79', 'chromium'], ({ place, browser }) => {
  /** A tenth may be left, as engines keep the last few by themselves. */
  async function assertCollected(action, all = 200) {
    for (const ours of [[], [SCRIPT]]) {
      await browser.open([MARKER, ...ours]);
      await browser.evaluate(action, true);
      assert.isAtLeast(await countLive(browser), all, 'control: what the page keeps is counted');
      await browser.open([MARKER, ...ours]);
      await browser.evaluate(action, false);
      assert.isAtMost(await countLive(browser), all / 10, ours.length ? 'with' : 'without');
    }
  }

  // It is slow, and the two old engines do the same.
  if (place !== 'chromium79') {
    it('nothing is retained after 100,000 dispatches and removed subtrees', async () => {
      await browser.open([MARKER, SCRIPT]);
      // The polyfill keeps an element or two of its own, as samples.
      const atStart = { HTMLDivElement: await countLive(browser, 'HTMLDivElement') };
      const churn = (keepsOne) => {
        for (let round = 0; round < 1000; round++) {
          const { h, a, b, c } = InPage.page('h[a b slot](c)');
          for (const target of [a, h, window])
            target.addEventListener('ping', new window.Marker(), {
              capture: true,
              once: target === window,
            });
          for (let count = 0; count < 98; count++)
            c.dispatchEvent(new MouseEvent('ping', { composed: true, relatedTarget: b }));
          a.dispatchEvent(
            ShadowRetarget.setRelatedTargets(new MouseEvent('ping', { composed: true }), [c]),
          );
          a.addEventListener('click', new window.Marker(), true);
          a.click();
          h.remove();
          window.kept = keepsOne && h;
        }
      };
      await browser.evaluate(churn, true);
      assert.isAtLeast(
        await countLive(browser),
        3,
        'control: the listeners of a subtree that is kept are counted',
      );
      await browser.evaluate(() => void (window.kept = null));
      for (const name of ['Marker', 'MouseEvent', 'HTMLDivElement'])
        assert.equal(await countLive(browser, name), atStart[name] ?? 0, name);
    });
  }

  // Chromium 64 has no signals.
  if (place !== 'chromium64') {
    it('a signal that lasts keeps no removed element', () =>
      assertCollected((keeps) => {
        const { signal } = (window.controller = new AbortController());
        window.kept = [];
        for (let count = 0; count < 200; count++) {
          const { p } = InPage.page('p');
          p.addEventListener('ping', new window.Marker(), { signal, capture: count % 2 > 0 });
          p.remove();
          if (keeps) window.kept.push(p);
        }
      }));
  }

  if (place === 'chromium') {
    it("the window lets go of a listener when that one's signal aborts", () =>
      assertCollected((keeps) => {
        for (let count = 0; count < 200; count++) {
          const controller = new AbortController();
          window.addEventListener(`ping${count}`, new window.Marker(), {
            signal: controller.signal,
          });
          if (!keeps) controller.abort();
        }
      }));
  }

  it("a frame's earlier documents go, though each had the polyfill and listeners", () => {
    browser.server.pages['/frame.html'] = '<!doctype html><body>';
    return assertCollected(async (keeps) => {
      const frame = await InPage.frame('/frame.html');
      window.kept = [];
      for (let page = 0; page < 20; page++) {
        await new Promise((onload) => Object.assign(frame, { onload, src: `/frame.html?${page}` }));
        const { contentWindow, contentDocument } = frame;
        if (window.ShadowRetarget) ShadowRetarget.install(contentWindow);
        contentDocument.marker = new window.Marker();
        for (const target of [contentWindow, contentDocument.body])
          for (const capture of [false, true])
            target.addEventListener('ping', () => contentDocument, capture);
        if (keeps) window.kept.push(contentDocument);
      }
    }, 20);
  });
});

/** The engine's own counts of nodes and of listeners, after a collection. */
async function countersOf(browser) {
  await browser.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  for (let pass = 0; pass < 3; pass++) await browser.send('HeapProfiler.collectGarbage');
  return browser.send('Memory.getDOMCounters');
}

describeUnharmed('what a page drops', EVERY_PLACE, ({ browser, scripts }) => {
  /** The polyfill may add a fixed number of nodes and listeners to what the page leaves unaided. */
  async function assertBounded(action, { first = [], last = [], listeners = 150 } = {}) {
    const growth = [];
    for (const ours of [[], [SCRIPT]]) {
      await browser.open([...scripts, ...first, ...ours, ...last]);
      const before = await countersOf(browser);
      await browser.evaluate(action);
      const { nodes, jsEventListeners } = await countersOf(browser);
      growth.push([nodes - before.nodes, jsEventListeners - before.jsEventListeners]);
    }
    const [bare, aided] = growth;
    assert.isAtMost(aided[0] - bare[0], 150, 'nodes');
    assert.isAtMost(aided[1] - bare[1], listeners, 'listeners');
  }

  it('a tree goes, though a node with a capture listener has left it and stays', () =>
    assertBounded(() => {
      for (let count = 0; count < 200; count++) {
        const { h, p, button } = InPage.page('h{p button}');
        p.innerHTML = '<i></i>'.repeat(20);
        button.addEventListener('click', isNaN.bind(), true);
        document.body.appendChild(button);
        h.remove();
      }
    }));

  it('nodes go with their listeners, though each had a type of its own', () =>
    assertBounded(() => {
      for (let count = 0; count < 2000; count++) {
        const node = document.body.appendChild(document.createElement('p'));
        node.addEventListener(`change-${count}`, () => {}, true);
        node.remove();
      }
    }));

  it('and so they do from a shadow tree that stays', () =>
    assertBounded(
      () => {
        const { p } = InPage.page('h{p}');
        for (let count = 0; count < 2000; count++) {
          const node = p.appendChild(document.createElement('slot'));
          node.addEventListener(`change-${count}`, () => {}, true);
          node.remove();
        }
      },
      // The window and that tree each have sentinels for a hundred types.
      { listeners: 250 },
    ));

  const listenWhileDetached = async () => {
    const listenBriefly = () => {
      const node = document.createElement('p');
      const listener = () => {};
      node.addEventListener('click', listener, true);
      node.removeEventListener('click', listener, true);
    };
    listenBriefly();
    for (let id = setTimeout(() => {}); id > 0; id--) clearTimeout(id);
    await new Promise((resolve) => setTimeout(resolve));
    for (let count = 0; count < 2000; count++) listenBriefly();
  };

  it('detached nodes go, though the page has cleared every timer', () =>
    assertBounded(listenWhileDetached));

  it('and though timers were fake at install', () =>
    assertBounded(listenWhileDetached, {
      first: ['realTimeout = setTimeout; setTimeout = () => 0'],
      last: ['setTimeout = realTimeout'],
    }));
});
