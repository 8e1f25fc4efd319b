// The playground, served as `npm start` serves it. SCREENSHOT=1 renews the README's picture.
// The expected paths and views follow from the rules in docs/algorithm.md.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { parse } from 'acorn';
import chai from 'chai';
import { describeInChromiums } from '../support/harness.mjs';
import { playgroundPage } from '../support/playground-page.mjs';

const { assert } = chai;

const DESKTOP = [1280, 1020];
const TELEVISION = [960, 540];
const ONE_COLUMN = [720, 576];
const [LEFT, UP, RIGHT, DOWN] = ['ArrowLeft', 'ArrowUp', 'ArrowRight', 'ArrowDown'];

/** Each listener in order: its name, phase, target, related targets and start of path. */
const PRESETS = {
  'A list that cuts the path': {
    path: ['bold', 'toolbar#root', 'toolbar', 'card#root'],
    cut: 'card',
    listeners: [
      'card#root, capture | capture | toolbar | outside, card-slot | toolbar',
      'toolbar, capture | target | toolbar | outside, card-slot | toolbar',
      'toolbar#root, capture | capture | bold | outside, card-slot | bold',
      'bold, capture | target | bold | outside, card-slot | bold',
      'bold | target | bold | outside, card-slot | bold',
      'toolbar#root | bubble | bold | outside, card-slot | bold',
      'toolbar | target | toolbar | outside, card-slot | toolbar',
      'card#root | bubble | toolbar | outside, card-slot | toolbar',
    ],
  },
  'A capture listener on a host': {
    path: ['ok', 'dialog#root', 'dialog', 'document', 'window'],
    listeners: [
      'window, capture | capture | dialog | none | dialog',
      'document, capture | capture | dialog | none | dialog',
      'dialog, capture | target | dialog | none | dialog',
      'dialog#root, capture | capture | ok | none | ok',
      'ok, capture | target | ok | none | ok',
      'ok | target | ok | none | ok',
      'dialog | target | dialog | none | dialog',
    ],
  },
  'A closed tree': {
    path: ['italic', 'toolbar#root', 'toolbar', 'card#root', 'card', 'document', 'window'],
    listeners: [
      'window, capture | capture | card | none | toolbar',
      'document, capture | capture | card | none | toolbar',
      'card, capture | target | card | none | toolbar',
      'card#root, capture | capture | toolbar | none | toolbar',
      'toolbar, capture | target | toolbar | none | toolbar',
      'toolbar#root, capture | capture | italic | none | italic',
      'italic, capture | target | italic | none | italic',
      'italic | target | italic | none | italic',
      'toolbar#root | bubble | italic | none | italic',
      'toolbar | target | toolbar | none | toolbar',
      'card#root | bubble | toolbar | none | toolbar',
      'card | target | card | none | toolbar',
      'document | bubble | card | none | toolbar',
      'window | bubble | card | none | toolbar',
    ],
  },
  'A slot': {
    path: ['choice', 'dialog-slot', 'dialog#root', 'dialog', 'document', 'window'],
    listeners: [
      ...['window', 'document', 'dialog', 'dialog#root', 'dialog-slot'].map(
        (name) => `${name}, capture | capture | choice | none | choice`,
      ),
      'choice, capture | target | choice | none | choice',
      'choice | target | choice | none | choice',
      ...['dialog-slot', 'dialog#root', 'dialog', 'document', 'window'].map(
        (name) => `${name} | bubble | choice | none | choice`,
      ),
    ],
  },
};
const [FIRST_PRESET] = Object.keys(PRESETS);

function drawingOf(path, cut) {
  const arrows = path.slice(1).map((name, index) => `${path[index]} > ${name}`);
  if (cut && path.length) arrows.push(`${path.at(-1)} x ${cut}`);
  return {
    steps: path.map((name, index) => `${index + 1} ${name}`),
    arrows,
    cuts: cut ? [cut] : [],
  };
}

function reachable(from, neighbours) {
  const found = new Set([from]);
  for (const name of found) for (const next of neighbours[name]) found.add(next);
  return [...found];
}

/** Run in the page. Counts the rows, and the cells of the first row, that no call has had in view. */
function countUnseen() {
  const isInView = (cell) => {
    const { left, top, right, bottom } = cell.getBoundingClientRect();
    return document.elementFromPoint((left + right) / 2, (top + bottom) / 2) === cell;
  };
  const parts =
    window.unseen || document.querySelectorAll('tbody tr, #sightings tr:first-child td');
  window.unseen = Array.from(parts).filter(
    (part) => !Array.from(part.cells || [part]).some(isInView),
  );
  return window.unseen.length;
}

let server;
let address;
before(async () => {
  server = spawn(process.execPath, ['scripts/start.js'], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, 'data'));
});
after(() => server.kill());

describe("the playground's scripts", () => {
  for (const name of ['playground.js', 'load-scripts.js', 'stage.js']) {
    it(`${name} is ES5`, async () => {
      const response = await fetch(address + name);
      assert.equal(response.status, 200);
      parse(await response.text(), { ecmaVersion: 5 });
    });
  }
});

describeInChromiums('the playground', (browser, engine) => {
  const page = playgroundPage(browser);
  const diagnose = () => browser.evaluate(() => frames[1].ShadowRetarget.diagnose());

  async function assertShows(title) {
    const { path, cut, listeners } = PRESETS[title];
    const heard = (await page.rows('#sightings')).filter((cells) => cells[6] !== '–');
    assert.deepEqual(
      heard.map(([name, ...cells]) => [name, ...cells.slice(6)].join(' | ')),
      listeners,
    );
    assert.deepEqual(await page.drawing(), drawingOf(path, cut));
    assert.deepEqual(await page.texts('[aria-pressed=true]'), [title]);
    assert.deepEqual(
      await browser.evaluate(() =>
        Array.from(document.querySelectorAll('[data-place]'), (cell) => Number(cell.dataset.place)),
      ),
      listeners.map((line) => path.indexOf(line.split(/[, ]/)[0]) + 1),
      "the table has the drawing's numbers",
    );
  }

  async function assertInView(name, [, height]) {
    const { top, bottom } = await page.areaOf(name);
    assert.isTrue(top >= 0 && bottom <= height, `${name} is at ${top} to ${bottom}`);
  }

  afterEach(() => assert.deepEqual(browser.errors, []));

  describe('presets', () => {
    beforeEach(() => page.open(address, DESKTOP));

    it('opens on the first', async () => {
      await assertShows(FIRST_PRESET);
      assert.match((await page.texts('#lesson'))[0], /stays inside card/);
      if (!process.env.SCREENSHOT) return;
      const { data } = await browser.send('Page.captureScreenshot');
      const file = engine === 'chromium' ? 'docs/playground.png' : `.cache/${engine}.png`;
      fs.writeFileSync(file, data, 'base64');
    });

    for (const isShady of [false, true]) {
      it(`shows each, chosen by arrows and Enter${isShady ? ', on ShadyDOM' : ''}`, async () => {
        if (isShady) await page.useShadyDom();
        const titles = await page.texts('#presets button');
        assert.deepEqual(titles, Object.keys(PRESETS));
        await page.focus(titles.at(-1));
        for (const title of titles.reverse()) {
          await page.press('Enter');
          await assertShows(title);
          await page.press(LEFT);
        }
      });
    }

    it("marks a host's late capture listener where the engine has that defect", async () => {
      await page.click('A capture listener on a host');
      const order = (await page.rows('#sightings')).find(([name]) => name === 'dialog, capture')[1];
      assert.equal(order, engine === 'chromium64' ? '≠ 7' : '3');
      assert.equal((await page.texts('.differs')).length > 0, engine === 'chromium64');
    });

    it('keeps the chosen one when ShadyDOM is switched on, and shows its leak', async () => {
      await page.click('A closed tree');
      await page.useShadyDom();
      await assertShows('A closed tree');
      assert.equal((await page.rows('#sightings'))[0][5], '≠ italic');
    });
  });

  describe('other events', () => {
    beforeEach(() => page.open(address, DESKTOP));

    it('follows the mouse, and says where the path was cut and why', async () => {
      await page.hover('bold');
      assert.match(await page.summary(), /^Real mouseover at bold\./);
      await page.hover('italic');
      assert.match(
        await page.summary(),
        /at italic\. The path is cut before toolbar, because a related target/,
      );
      assert.deepEqual(await page.drawing(), drawingOf(['italic', 'toolbar#root'], 'toolbar'));
      assert.deepEqual(await page.texts('[aria-pressed=true], #lesson:not(:empty)'), []);
      await page.click('link');
      assert.match(await page.summary(), /^Real click at link\. The path reaches the window\./);
      assert.deepEqual(
        await page.drawing(),
        drawingOf(['link', 'card-slot', 'card#root', 'card', 'document', 'window']),
      );
    });

    it('can ignore hovering', async () => {
      await page.click('hover');
      await page.hover('link');
      assert.match(await page.summary(), /^Example event/);
    });

    it('follows Tab', async () => {
      await page.focus('A slot');
      await page.press('Tab');
      assert.match(await page.summary(), /^Real focusin at outside\./);
      await page.press('Tab', 'Tab', 'Tab', 'Tab');
      assert.match(
        await page.summary(),
        /^Real focusin at italic\. The path is cut before toolbar/,
      );
    });

    it('ends an event that is not composed at its root', async () => {
      await page.click('composed', 'dispatch');
      assert.match(
        await page.summary(),
        /^Your event at bold\..* because the event is not composed/,
      );
      assert.deepEqual(await page.drawing(), drawingOf(['bold', 'toolbar#root'], 'toolbar'));
    });

    it('marks only the cut for an event that is not dispatched', async () => {
      await browser.evaluate(() => (document.getElementById('target').value = 'card'));
      await page.click('dispatch');
      assert.match(await page.summary(), /^Your event at card\. Not dispatched/);
      assert.deepEqual(await page.drawing(), drawingOf([], 'card'));
    });
  });

  describe('diagnosis', () => {
    beforeEach(() => page.open(address, DESKTOP));

    async function assertIsReport(text) {
      const lines = text.split('\n');
      assert.equal(
        lines[0],
        `shadow-retarget ${JSON.parse(fs.readFileSync('package.json')).version}`,
      );
      assert.include(lines, await browser.evaluate(() => navigator.userAgent));
      assert.includeMembers(
        lines,
        (await diagnose()).map(({ name, status }) => `- ${name}: ${status}`),
      );
    }

    it("lists every defect, and this browser's first", async () => {
      const rows = await page.rows('#defects');
      const known = await diagnose();
      assert.sameDeepMembers(
        rows,
        known.map(({ name, status, description }) => [name, status, description]),
      );
      const count = known.filter(({ status }) => status !== 'absent').length;
      const first = rows.slice(0, count);
      assert.notInclude(
        first.map(([, status]) => status),
        'absent',
      );
      assert.include(
        first.map(([name]) => name),
        'closed-path',
      );
      assert.deepEqual(await page.texts('#tally'), [
        `This browser has ${count} of the ${known.length} known defects.`,
      ]);
    });

    it('is given even where the trees cannot be built', async () => {
      const { identifier } = await browser.send('Page.addScriptToEvaluateOnNewDocument', {
        source: 'if (window !== top) delete Element.prototype.attachShadow',
      });
      await browser.visit(address);
      await page.ready('copy');
      await browser.send('Page.removeScriptToEvaluateOnNewDocument', { identifier });
      assert.match(await page.summary(), /cannot build the shadow trees/);
      assert.lengthOf(await page.rows('#defects'), (await diagnose()).length);
      for (const error of browser.errors.splice(0)) assert.match(error, /attachShadow/);
    });

    it('is copied by Enter, without navigator.clipboard', async () => {
      await page.useShadyDom();
      await browser.evaluate(() => delete Navigator.prototype.clipboard);
      await page.focus('copy');
      await page.press('Enter');
      assert.deepEqual(await page.texts('#copied'), ['Copied.']);
      assert.equal(await page.focused(), 'copy');
      assert.equal(await browser.evaluate(() => document.getElementById('report').offsetHeight), 0);
      const text = await page.paste();
      await assertIsReport(text);
      assert.match(text, /With ShadyDOM[^]*- retargeting: repaired/);
    });

    for (const [failure, body] of [
      ['is refused', 'return false'],
      ['throws', 'throw new Error()'],
    ]) {
      it(`is shown in full if copying ${failure}`, async () => {
        await browser.evaluate((code) => void (document.execCommand = new Function(code)), body);
        await page.focus('copy');
        await page.press('Enter');
        assert.match((await page.texts('#copied'))[0], /^Could not copy/);
        const { value, shown, needed } = await browser.evaluate(() => {
          const area = document.getElementById('report');
          return { value: area.value, shown: area.clientHeight, needed: area.scrollHeight };
        });
        await assertIsReport(value);
        assert.isAtLeast(shown, Math.max(needed, 100));
        assert.equal(await page.leave(DOWN), 'diagnosis');
      });
    }
  });

  describe('by remote control', () => {
    for (const size of [TELEVISION, ONE_COLUMN]) {
      it(`gets from each control and box to every other, at ${size.join('×')}`, async () => {
        await page.open(address, size);
        // In current Chromium this example adds the button that offers ShadyDOM.
        await page.click('A slot');
        const names = await page.names();
        assert.includeMembers(names, ['A slot', 'bold', 'toolbar', 'target', 'related ok', 'copy']);
        const neighbours = {};
        for (const name of names) {
          neighbours[name] = [];
          for (const key of [LEFT, UP, RIGHT, DOWN]) {
            await page.focus(name);
            neighbours[name].push(await page.leave(key));
          }
        }
        for (const name of names) assert.sameMembers(reachable(name, neighbours), names, name);
      });
    }

    for (const isShady of [false, true]) {
      it(`walks through the boxes and clicks them${isShady ? ', on ShadyDOM' : ''}`, async () => {
        await page.open(address, DESKTOP);
        await page.press(DOWN);
        assert.equal(await page.focused(), FIRST_PRESET);
        if (isShady) await page.useShadyDom().then(() => page.focus(FIRST_PRESET));
        await page.press(DOWN);
        assert.match(await page.summary(), /^Real focusin at outside\./);
        await page.press(DOWN, DOWN, 'Enter');
        assert.match(await page.summary(), /^Real click at toolbar\./);
        await page.click('hover');
        await page.focus('toolbar');
        await page.press(DOWN, RIGHT);
        assert.match(
          await page.summary(),
          /^Real focusin at italic\. The path is cut before toolbar/,
        );
        await page.press('Enter');
        assert.match(await page.summary(), /^Real click at italic\. The path reaches the window/);
      });
    }

    it('works the checkboxes, the select and Dispatch', async () => {
      await page.open(address, TELEVISION);
      await page.focus('ok');
      await page.leave(DOWN);
      await page.press('Enter');
      await page.ready();
      assert.match((await page.texts('#tally'))[0], /^With ShadyDOM/);
      // The target goes on from bold to italic, and bubbles and the related outside are unticked.
      await page.press(DOWN, 'Enter', RIGHT, 'Enter', LEFT, DOWN, 'Enter');
      await assertInView('related outside', TELEVISION);
      await page.press(DOWN, DOWN, DOWN, DOWN, DOWN);
      await assertInView('dispatch', TELEVISION);
      assert.match(await page.summary(), /^Replayed focusin at ok/);
      await page.press('Enter');
      assert.match(await page.summary(), /^Your event at italic\. The path is cut before card,/);
      const heard = (await page.rows('#sightings')).filter((cells) => cells[6] !== '–');
      assert.deepEqual(
        heard.slice(-2).map((cells) => [cells[0], cells[9]]),
        [
          ['italic', 'card-slot'],
          ['toolbar', 'card-slot'],
        ],
      );
    });

    it('gets from Dispatch to its results without crossing the boxes', async () => {
      await page.open(address, TELEVISION);
      await page.focus('dispatch');
      await page.press('Enter', RIGHT);
      for (let tries = 0; tries < 3 && (await page.focused()) !== 'results'; tries++)
        await page.leave(UP);
      assert.equal(await page.focused(), 'results');
      assert.match(await page.summary(), /^Your event/);
    });

    it('scrolls to every row and column of the results', async () => {
      await page.open(address, TELEVISION);
      const unseen = () => browser.evaluate(countUnseen);
      assert.isAbove(await unseen(), 10);
      await page.focus('A slot');
      const rowCount = (await page.rows('tbody')).length;
      const keys = Array(rowCount).fill(DOWN);
      for (const key of keys) await page.press(key).then(unseen);
      assert.equal(await unseen(), 0);
    });
  });
});
