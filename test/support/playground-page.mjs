// Reads and works the playground's page, for its tests.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildPlayground } from '../../scripts/build-playground.js';
import { serve } from '../../scripts/server.js';

const KEYS = { Tab: 9, Enter: 13, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40 };

/** Run in the page. Gives the tests' other functions there a way to name controls and boxes. */
function addNames() {
  const frame = () => document.querySelector('iframe:not(.bare)');
  const entries = () => frame().contentWindow.Stage.entries;
  const nameOf = (control) =>
    control.id || (control.value ? `related ${control.value}` : control.textContent);
  const controls = () =>
    Array.from(document.querySelectorAll('button, input, select, textarea, .panel'));
  const boxes = () => entries().filter(({ target }) => /^(button|div)$/.test(target.localName));
  window.named = {
    all: () =>
      controls()
        .filter((control) => control.offsetWidth)
        .map(nameOf)
        .concat(boxes().map(({ name }) => name)),
    find: (name) =>
      controls().find((control) => nameOf(control) === name) ||
      entries().find((entry) => entry.name === name).box,
    focused() {
      if (document.activeElement !== frame()) return nameOf(document.activeElement);
      // A host is the active element of its tree too, so the innermost box is the one.
      const active = boxes().filter(({ box }) => box.getRootNode().activeElement === box);
      return active.length ? active.pop().name : '';
    },
    areaOf(name) {
      const element = this.find(name);
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const { x, y } =
        element.ownerDocument === document ? { x: 0, y: 0 } : frame().getBoundingClientRect();
      return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
    },
  };
}

/** Run in the page. Says which boxes the shapes lie on, by their places on the screen alone. */
function readDrawing() {
  const names = frames[1].Stage.entries.map(({ name }) => name);
  const boxAt = (x, y) =>
    names
      .map((name) => ({ name, ...window.named.areaOf(name) }))
      .filter(({ left, top, right, bottom }) => left < x && x < right && top < y && y < bottom)
      .sort((one, other) => one.bottom - one.top - (other.bottom - other.top))[0].name;
  const centreOf = (shape) => {
    const { left, top, width, height } = shape.getBoundingClientRect();
    return [left + width / 2, top + height / 2];
  };
  const all = (selector) => Array.from(document.querySelectorAll(`#path ${selector}`));
  const discAt = (x, y) =>
    all('circle')
      .map(centreOf)
      .filter((centre) => Math.hypot(centre[0] - x, centre[1] - y) < 16)
      .map((centre) => boxAt(...centre));
  const arrowOf = (arrow) => {
    const line = arrow.querySelector('line');
    const { a, b, e, f } = line.getScreenCTM();
    const start = line.x1.baseVal.value;
    const tail = discAt(a * start + e, b * start + f);
    const head = discAt(...centreOf(arrow.querySelector('polygon')));
    return `${tail} ${getComputedStyle(line).strokeDasharray === 'none' ? '>' : 'x'} ${head}`;
  };
  const under = (shape) => boxAt(...centreOf(shape.querySelector('circle')));
  return {
    steps: all('.step').map((step) => `${step.textContent} ${under(step)}`),
    arrows: all('.arrow').map(arrowOf),
    cuts: all('.cut').map(under),
  };
}

/** Serves a copy of the playground that is this suite's own, as suites run side by side. */
export function usePlayground() {
  const site = {};
  before(async () => {
    site.folder = await buildPlayground(fs.mkdtempSync(path.join(os.tmpdir(), 'playground-')));
    site.server = await serve({ '/': site.folder });
    site.address = `${site.server.origin}/`;
  });
  after(() => {
    site.server.close();
    fs.rmSync(site.folder, { recursive: true });
  });
  return site;
}

export function playgroundPage(browser) {
  const page = {
    resize([width, height]) {
      const metrics = { width, height, deviceScaleFactor: 1, mobile: false };
      return browser.send('Emulation.setDeviceMetricsOverride', metrics);
    },
    async open(address, size) {
      await page.resize(size);
      // A pointer that was left over the boxes would hover on the new page.
      await browser.mouse('mouseMoved', [1, 1]);
      await browser.visit(address);
      await page.adopt();
    },
    /** Waits for a page that the browser has gone to. */
    adopt: () => browser.evaluate(addNames).then(() => page.ready()),
    ready: (button = 'dispatch') =>
      browser.evaluate(async (id) => {
        while (document.getElementById(id).disabled)
          await new Promise((resolve) => setTimeout(resolve, 20));
      }, button),
    texts: (selector) =>
      browser.evaluate(
        (all) => Array.from(document.querySelectorAll(all), (node) => node.textContent),
        selector,
      ),
    rows: (selector) =>
      browser.evaluate(
        (all) =>
          Array.from(document.querySelectorAll(all), (row) =>
            Array.from(row.cells, (cell) => cell.textContent),
          ),
        `${selector} tr`,
      ),
    summary: async () => (await browser.settle(), (await page.texts('#summary'))[0]),
    drawing: () => browser.evaluate(readDrawing),
    names: () => browser.evaluate(() => window.named.all()),
    focused: () => browser.evaluate(() => window.named.focused()),
    focus: (name) => browser.evaluate((one) => window.named.find(one).focus(), name),
    areaOf: (name) => browser.evaluate((one) => window.named.areaOf(one), name),
    async pointIn(name) {
      const { left, top } = await page.areaOf(name);
      return [left + 7, top + 7];
    },
    useShadyDom: () => page.click('shady').then(() => page.ready()),
    /** Fills the form and sends it, wherever on the page it is. */
    dispatch: (target, related) =>
      browser.evaluate(
        (target, related) => {
          document.getElementById('target').value = target;
          for (const box of document.querySelectorAll('#related input'))
            box.checked = related.includes(box.value);
          document.getElementById('dispatch').click();
        },
        target,
        related,
      ),
    hover: async (name) => browser.mouse('mouseMoved', await page.pointIn(name)),
    async click(...names) {
      for (const name of names) await browser.click(await page.pointIn(name));
    },
    async press(...keys) {
      for (const key of keys)
        await browser.press(key, KEYS[key], key === 'Enter' ? '\r' : undefined);
    },
    /** Presses a key until the focus moves, as the first presses may only scroll. */
    async leave(key) {
      const place = () => browser.evaluate(() => [window.named.focused(), window.pageYOffset]);
      for (let [from, scrolled] = await place(); ;) {
        await page.press(key);
        const [now, scrolledNow] = await place();
        if (now !== from || scrolledNow === scrolled) return now;
        scrolled = scrolledNow;
      }
    },
    /** What Ctrl+V puts in a field. */
    async paste() {
      await browser.evaluate(() =>
        document.body.appendChild(document.createElement('textarea')).focus(),
      );
      const key = { key: 'v', code: 'KeyV', windowsVirtualKeyCode: 86, modifiers: 2 };
      await browser.send('Input.dispatchKeyEvent', { ...key, type: 'rawKeyDown' });
      await browser.send('Input.dispatchKeyEvent', { ...key, type: 'keyUp' });
      await browser.settle();
      return browser.evaluate(() => document.activeElement.value);
    },
  };
  return page;
}
