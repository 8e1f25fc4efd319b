// Real mouse, key and touch input, compared line for line with today's Chromium left to itself.
import chai from 'chai';
import { SCRIPT, shadyDom, useBrowser } from '../support/harness.mjs';

const { assert } = chai;

/** Runs in the page. Every box is a row 30 pixels high, and every target has listeners. */
function buildPage() {
  const wrap = (node) => (window.ShadyDOM ? window.ShadyDOM.wrap(node) : node);
  const names = new Map([
    [window, 'window'],
    [document, 'document'],
    [document.documentElement, 'html'],
    [document.body, 'body'],
  ]);
  const nameOf = (target) => (target ? names.get(target) || `unknown ${target}` : 'null');
  function add(parent, name, tag) {
    const node = document.createElement(tag || 'div');
    names.set(node, name);
    if (tag !== 'slot')
      node.style.cssText =
        'display:block;box-sizing:border-box;margin:0;width:200px;min-height:30px';
    return wrap(parent).appendChild(node);
  }
  function host(parent, name, mode) {
    const outer = add(parent, name);
    outer.style.paddingTop = '30px';
    const root = wrap(outer).attachShadow({ mode });
    names.set(root, `${name}#`);
    return [outer, root];
  }
  document.body.style.cssText = 'margin:0;user-select:none;touch-action:none';
  add(document.body, 'plain');
  const [open, openRoot] = host(document.body, 'open', 'open');
  add(openRoot, 'input1', 'input');
  add(openRoot, 'input2', 'input');
  add(host(openRoot, 'nested', 'closed')[1], 'button1', 'button');
  add(openRoot, 'slot1', 'slot');
  add(open, 'button2', 'button');
  const [closed, closedRoot] = host(document.body, 'closed', 'closed');
  add(add(closedRoot, 'frame'), 'slot2', 'slot');
  add(host(closedRoot, 'inner', 'open')[1], 'input3', 'input');
  add(closed, 'input4', 'input');
  if (window.ShadyDOM) window.ShadyDOM.flush();

  window.trace = [];
  window.centreOf = (name) => {
    const { left, top } = Array.from(names.keys())
      .find((node) => names.get(node) === name)
      .getBoundingClientRect();
    return [left + 50, top + 15];
  };
  const record = (label) => (event) => {
    const touches = Array.from(event.touches || [], (touch) => nameOf(touch.target)).sort();
    const seen = [event.currentTarget, event.target, event.relatedTarget].map(nameOf);
    const path = event.composedPath().map(nameOf);
    window.trace.push(
      [event.type, label, event.eventPhase, event.isTrusted, seen, touches, path].join(' '),
    );
  };
  const types =
    'mouseover mouseout mousedown mouseup click focus blur focusin focusout keydown touchstart'.split(
      ' ',
    );
  names.forEach((name, target) =>
    types.forEach((type) => {
      wrap(target).addEventListener(type, record('listener'));
      // The body's focus and blur handlers are the window's.
      if (`on${type}` in document && target.nodeType === 1 && name !== 'body')
        wrap(target)[`on${type}`] = record('handler');
      wrap(target).addEventListener(type, record('capture'), true);
    }),
  );
}

const ROUTE =
  'plain input1 input2 nested button1 open button2 closed input4 inner input3 input4 plain'.split(
    ' ',
  );

const inputs = {
  async mouse(browser, centreOf) {
    for (const name of ROUTE) await browser.mouse('mouseMoved', await centreOf(name));
    for (const name of ['input1', 'button1', 'button2', 'input3', 'input4'])
      await browser.click(await centreOf(name));
  },
  async tab(browser) {
    for (let count = 0; count < 5; count++) await browser.press('Tab', 9);
  },
  async touch(browser, centreOf) {
    for (const pair of [
      ['input1', 'input3'],
      ['button1', 'button2'],
      ['input3', 'input4'],
      ['plain', 'button1'],
    ]) {
      const points = await Promise.all(pair.map(centreOf));
      const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
      await browser.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
      await browser.settle();
      await browser.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
      await browser.settle();
    }
  },
};

async function traceOf(browser, scripts, input) {
  await browser.open(scripts);
  const centreOf = (name) => browser.evaluate((which) => window.centreOf(which), name);
  await browser.evaluate(buildPage);
  // The pointer and the focus start from the same place in each engine.
  await browser.click(await centreOf('plain'));
  await browser.evaluate(() => (window.trace.length = 0));
  await inputs[input](browser, centreOf);
  assert.deepEqual(browser.errors, []);
  return browser.evaluate(() => window.trace);
}

describe('real input', () => {
  const current = useBrowser('chromium');
  const expected = {};
  before(async () => {
    for (const input of Object.keys(inputs)) expected[input] = await traceOf(current, [], input);
  });

  function compare(browser, scripts) {
    for (const input of Object.keys(inputs)) {
      it(`by ${input} gives the same trace`, async () => {
        assert.isAbove(expected[input].length, 100);
        assert.deepEqual(await traceOf(browser, scripts, input), expected[input]);
      });
    }
  }

  // Each has a browser of its own, as Chromium drops touches in the page after a touched one.
  describe('in current Chromium', () => compare(useBrowser('chromium'), [SCRIPT]));
  for (const noPatch of [false, true, 'on-demand']) {
    describe(`under ShadyDOM, with noPatch ${noPatch}`, () =>
      compare(useBrowser('chromium'), [...shadyDom({ noPatch }), SCRIPT]));
  }
  for (const engine of ['chromium64', 'chromium79']) {
    describe(`in ${engine}`, () => {
      const browser = useBrowser(engine);
      compare(browser, [SCRIPT]);
      it('control: differs without the polyfill', async () => {
        assert.notDeepEqual(await traceOf(browser, [], 'mouse'), expected.mouse);
      });
    });
  }
});
