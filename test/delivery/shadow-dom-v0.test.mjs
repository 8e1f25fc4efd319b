// Shadow DOM v0, which Polymer 1 uses. An event whose path touches such a tree is left as it is.
/* global v0 */
import chai from 'chai';
import { SCRIPT, describeUnharmed } from '../support/harness.mjs';

const { assert } = chai;

const SEED = Number(process.env.SEED || 584);
const CASES = 300;

/** Runs in the page. Gives `h` a v0 tree `around(content) a`, and the child `c`. */
const V0 = `function v0() {
  const page = InPage.page('h(c) p');
  const root = page.h.createShadowRoot();
  root.innerHTML = '<div id="around"><content id="content"></content></div><div id="a">a</div>';
  page.c.textContent = 'c';
  const [around, content, a] = root.querySelectorAll('*');
  const nameOf = (target) => (target === root ? 'root' : target.id || page.names([target]));
  return { ...page, root, around, content, a, names: (list) => list.map(nameOf).join(' ') };
}`;

/** Runs in the page. Returns what the listeners saw in each of `count` random trees. */
function traceRandomTrees(seed, count, captureFirst) {
  let state = seed;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const pick = (list) => list[below(list.length)];

  function grow(top) {
    const nodes = [top];
    const v0Roots = [];
    for (let size = 4 + below(8); size > 0; size--) {
      const parent = pick(nodes);
      const canHost = parent.localName === 'div' && !parent.shadowRoot;
      if (canHost && below(2)) {
        // A few hosts have today's kind of tree, as on a page that is half migrated.
        const isV0 = below(5) > 0;
        const root = isV0 ? parent.createShadowRoot() : parent.attachShadow({ mode: 'open' });
        const outlet = root.appendChild(document.createElement(isV0 ? 'content' : 'slot'));
        if (isV0) v0Roots.push(root);
        nodes.push(root, outlet);
      }
      nodes.push(parent.appendChild(document.createElement('div')));
    }
    return { nodes, v0Roots };
  }

  function traceOne() {
    const top = document.body.appendChild(document.createElement('div'));
    const { nodes, v0Roots } = grow(top);
    const elements = nodes.filter((node) => node.localName === 'div');
    const everyone = [...nodes, document.body, document.documentElement, document, window];
    const names = (list) => Array.from(list, (target) => everyone.indexOf(target)).join();
    const [target, related] = [pick(elements), pick(elements)];
    const init = { bubbles: below(4) > 0, composed: below(4) > 0 };
    const [type, fire] = pick([
      ['ping', () => target.dispatchEvent(new Event('ping', init))],
      [
        'ping',
        () => target.dispatchEvent(new MouseEvent('ping', { ...init, relatedTarget: related })),
      ],
      ['click', () => target.click()],
    ]);

    let touchesV0 = false;
    const look = ({ path }) => (touchesV0 = v0Roots.some((root) => path.includes(root)));
    target.addEventListener(type, look);
    fire();
    target.removeEventListener(type, look);

    const lines = [];
    const removals = [];
    for (const at of everyone) {
      for (const capture of below(2) || captureFirst ? [true, false] : [false, true]) {
        const stops = below(25) === 0;
        const listener = (event) => {
          const seen = [[at], [event.currentTarget, event.target, event.relatedTarget]];
          const paths = [event.path, event.composedPath()];
          lines.push([capture, event.eventPhase, ...[...seen, ...paths].map(names)].join(' '));
          if (stops) event.stopPropagation();
        };
        at.addEventListener(type, listener, capture);
        removals.push(() => at.removeEventListener(type, listener, capture));
      }
    }
    fire();
    removals.forEach((remove) => remove());
    top.remove();
    return { touchesV0, lines };
  }
  return Array.from({ length: count }, traceOne);
}

describeUnharmed('Shadow DOM v0', ['chromium64', 'chromium79'], ({ browser, assertBoth }) => {
  const assertInV0 = (expected, action) => assertBoth(expected, action, { first: [V0] });

  it('the host hears a mouse event from inside that is related to a node outside', () =>
    assertInV0(['h p'], () => {
      const { h, a, p, log, names } = v0();
      h.addEventListener('ping', (event) => log.push(names([event.target, event.relatedTarget])));
      a.dispatchEvent(new MouseEvent('ping', { bubbles: true, relatedTarget: p }));
      return log;
    }));

  it('a capture listener around <content> keeps a click from a distributed child', () =>
    assertInV0(['around'], () => {
      const { around, c, log, logs } = v0();
      const stop = (event) => (log.push('around'), event.stopPropagation());
      around.addEventListener('click', stop, true);
      c.addEventListener('click', logs('child'), true);
      c.click();
      return log;
    }));

  it('event.path goes through <content>, for an event that is not composed too', () =>
    assertInV0(['c content around root h body html document window'], () => {
      const { c, log, names } = v0();
      document.addEventListener('ping', (event) => log.push(names(event.path)), true);
      c.dispatchEvent(new Event('ping'));
      return log;
    }));

  it('a real click is heard in the order that the engine has', async () => {
    function listen() {
      const { h, root, around, content, c, log, names } = v0();
      for (const target of [h, root, around, content, c]) {
        for (const capture of [true, false]) {
          const listener = (event) =>
            log.push(`${names([target, event.target])} ${event.eventPhase} ${names(event.path)}`);
          target.addEventListener('click', listener, capture);
        }
      }
      window.log = log;
    }
    const logs = [];
    for (const scripts of [[V0], [V0, SCRIPT]]) {
      await browser.open(scripts);
      await browser.evaluate(listen);
      await browser.click([12, 12]);
      logs.push(await browser.evaluate(() => window.log));
    }
    assert.lengthOf(logs[0], 10);
    assert.deepEqual(logs[1], logs[0]);
  });

  for (const captureFirst of [true, false]) {
    const order = captureFirst ? 'capture listeners added first' : 'listeners added in any order';
    it(`random trees behave as they do unaided, with ${order}`, async () => {
      const traces = [];
      for (const scripts of [[], [SCRIPT]]) {
        await browser.open(scripts);
        traces.push(await browser.evaluate(traceRandomTrees, SEED, CASES, captureFirst));
        assert.deepEqual(browser.errors, []);
      }
      const [bare, aided] = traces;
      const compared = [...bare.keys()].filter((index) => bare[index].touchesV0);
      assert.isAbove(compared.length, CASES / 3);
      for (const index of compared)
        assert.deepEqual(aided[index], bare[index], `case ${index} with SEED=${SEED}`);
    });
  }
});
