// Frames, closed trees and depth.
/* global InPage, ShadowRetarget */
import chai from 'chai';
import { serve } from '../../scripts/server.js';
import { SCRIPT, describeInChromiums, shadyDom, useBrowser } from '../support/harness.mjs';

const { assert } = chai;

/** Runs in the page: names what can be reached of the closed tree from outside it. */
function findLeaks() {
  const nodes = InPage.page('p h[a slot input](c)');
  const hidden = ['a', 'slot', 'input', 'h#'].map((name) => nodes[name]);
  const leaks = new Set();
  let searches = 0;
  function search(value, seen, depth) {
    if (Object(value) !== value || seen.has(value) || depth > 5) return;
    seen.add(value);
    if (hidden.includes(value)) leaks.add(nodes.names([value]));
    // ShadyDOM's own notes on nodes hide nothing, with or without us.
    if (value === window || (value instanceof Node && window.ShadyDOM)) return;
    const keys = Reflect.ownKeys(value);
    if (!(value instanceof Node)) for (const key in value) keys.push(key);
    if (typeof value !== 'function') keys.forEach((key) => search(value[key], seen, depth + 1));
  }
  function inspect(event) {
    const { snapshot, deepTarget, eventPath, deepActiveElement } = ShadowRetarget;
    const mark = window[Symbol.for('shadow-retarget')];
    const exported = [
      snapshot(event),
      deepTarget(event),
      eventPath(nodes.c, { composed: true }),
      deepActiveElement(),
    ];
    search([event, event.composedPath(), exported, mark, nodes.h, nodes.c], new Set(), 0);
    searches++;
  }

  const init = { bubbles: true, composed: true };
  const touch = () => [new Touch({ identifier: 1, target: nodes.a })];
  const makers = [
    () => new MouseEvent('ping', Object.assign({ relatedTarget: nodes.input }, init)),
    () => ShadowRetarget.setRelatedTargets(InPage.ping(), [nodes.p, nodes.input]),
    () =>
      new TouchEvent('ping', Object.assign({ touches: touch(), changedTouches: touch() }, init)),
  ];
  for (const name of ['window', 'document', 'h', 'c', 'p']) {
    for (const capture of [true, false])
      ['ping', 'focus'].forEach((type) => nodes[name].addEventListener(type, inspect, capture));
  }
  for (const stops of [false, true]) {
    if (stops) nodes['h#'].addEventListener('ping', (event) => event.stopPropagation());
    for (const target of [nodes.a, nodes.c, nodes.p]) {
      for (const event of makers.map((make) => make())) {
        target.dispatchEvent(event);
        inspect(event);
      }
    }
  }
  nodes.input.focus();
  return [searches > 100, Array.from(leaks)];
}

describeInChromiums('isolation', (browser) => {
  beforeEach(() => browser.open([SCRIPT]));
  afterEach(() => assert.deepEqual(browser.errors, []));
  before(() => (browser.server.pages['/empty.html'] = '<!doctype html><body>'));

  it('no node of a closed tree can be reached from outside', async () => {
    assert.deepEqual(await browser.evaluate(findLeaks), [true, []]);
  });

  it('a frame can be installed, and its nodes adopted', async () => {
    const heard = await browser.evaluate(async () => {
      const frame = (await InPage.frame('/empty.html')).contentWindow;
      ShadowRetarget.install(frame);
      const { h, a, log, logs } = InPage.page('h[a]', frame);
      a.addEventListener('ping', logs('a'));
      h.addEventListener('ping', logs('h'), true);
      frame.addEventListener('ping', logs('frame'));
      window.addEventListener('ping', (event) => log.push(`top ${event.target === h}`));
      a.dispatchEvent(InPage.ping(frame));
      document.body.appendChild(h);
      a.dispatchEvent(InPage.ping(frame));
      return log;
    });
    assert.deepEqual(heard, ['h', 'a', 'frame', 'h', 'a', 'top true']);
  });

  it('an event from a frame without the polyfill is retargeted, with its list', async () => {
    const heard = await browser.evaluate(async () => {
      const frame = (await InPage.frame('/empty.html')).contentWindow;
      const { p, a, log, names } = InPage.page('p h[a]');
      window.addEventListener('ping', (event) => log.push(names([event.relatedTarget])), true);
      p.dispatchEvent(new frame.MouseEvent('ping', { relatedTarget: a }));
      p.dispatchEvent(ShadowRetarget.setRelatedTargets(new frame.MouseEvent('ping'), [a]));
      return log;
    });
    assert.deepEqual(heard, ['h', 'h']);
  });

  it('a window of another origin can be a related target, but cannot be installed', async () => {
    const other = await serve({});
    other.pages['/empty.html'] = '<!doctype html><body>';
    const url = `${other.origin}/empty.html`;
    const result = await browser
      .evaluate(async (src) => {
        const foreign = (await InPage.frame(src)).contentWindow;
        const { a, log } = InPage.page('h{a}');
        document.addEventListener(
          'ping',
          (event) => log.push(event.relatedTarget === foreign, event.relatedTargets[0] === foreign),
          true,
        );
        // Today's Chromium itself crashes if a constructor is given such a window.
        a.dispatchEvent(
          ShadowRetarget.setRelatedTargets(new MouseEvent('ping', { composed: true }), [foreign]),
        );
        log.push(ShadowRetarget.retarget(foreign, a) === foreign);
        try {
          ShadowRetarget.install(foreign);
        } catch (error) {
          log.push(error.name);
        }
        return log;
      }, url)
      .finally(other.close);
    assert.deepEqual(result, [true, true, true, 'TypeError']);
  });

  it('a tree 5,000 deep and 500 nested shadow trees overflow no stack', async () => {
    const lengths = await browser.evaluate(() =>
      [
        [5000, (node) => node],
        [500, (node) => node.attachShadow({ mode: 'closed' })],
      ].map(([depth, inside]) => {
        const top = document.createElement('div');
        let node = top;
        for (let level = 0; level < depth; level++)
          node = inside(node).appendChild(document.createElement('div'));
        let length;
        node.addEventListener('ping', (event) => (length = event.composedPath().length), true);
        node.dispatchEvent(ShadowRetarget.setRelatedTargets(InPage.ping(), [document.body]));
        return [
          length,
          ShadowRetarget.retarget(node, null) === top,
          ShadowRetarget.composedContains(top, node),
        ];
      }),
    );
    assert.deepEqual(lengths, [
      [5001, false, true],
      [1001, true, true],
    ]);
  });
});

describe('isolation under ShadyDOM', () => {
  const browser = useBrowser('chromium');
  it('no node of a closed tree can be reached through an event', async () => {
    await browser.open([...shadyDom(), SCRIPT]);
    assert.deepEqual(await browser.evaluate(findLeaks), [true, []]);
  });
});
