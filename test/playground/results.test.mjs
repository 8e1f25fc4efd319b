// What the playground says must be so: of real events, of what was chosen, and of what went wrong.
import fs from 'node:fs';
import path from 'node:path';
import chai from 'chai';
import { describeInChromiums, useBrowser } from '../support/harness.mjs';
import { playgroundPage, usePlayground } from '../support/playground-page.mjs';

const { assert } = chai;

const DESKTOP = [1280, 960];
const ELEMENTS = ['outside', 'card', 'toolbar', 'bold', 'italic', 'link', 'dialog', 'choice', 'ok'];
/** A div draws each of these, and it is the div that a pointer hits. */
const DRAWN = [
  'window',
  'document',
  'card#root',
  'toolbar#root',
  'card-slot',
  'dialog#root',
  'dialog-slot',
];
const BOXES = [...DRAWN, ...ELEMENTS];
const targetAt = (name) => (DRAWN.includes(name) ? `${name} box` : name);

const site = usePlayground();

describe('real events in the playground, in chromium', () => {
  const browser = useBrowser('chromium');
  const page = playgroundPage(browser);
  beforeEach(() => page.open(site.address, DESKTOP));
  afterEach(() => assert.deepEqual(browser.errors, []));

  async function assertNoDifference(start) {
    const summary = (await page.texts('#summary'))[0];
    assert.equal(summary.slice(0, start.length), start);
    assert.include(summary, 'No listener sees a difference');
    const rows = await page.rows('#sightings');
    assert.isNotEmpty(rows);
    for (const cells of rows) assert.deepEqual(cells.slice(1, 6), cells.slice(6), summary);
  }

  it('shows the true target and no difference, when any box is hovered or clicked', async () => {
    const names = await browser.evaluate(() => frames[1].Stage.entries.map(({ name }) => name));
    assert.sameMembers(names, BOXES);
    for (const name of BOXES) {
      await page.hover('hover');
      await page.hover(name);
      await assertNoDifference(`Real mouseover at ${targetAt(name)}.`);
    }
    for (const name of BOXES) {
      await page.click(name);
      await assertNoDifference(`Real click at ${targetAt(name)}.`);
    }
  });

  it('shows none when the pointer comes from the div that draws a node', async () => {
    for (const [from, to] of [
      ['window', 'document'],
      ['document', 'outside'],
      ['card#root', 'toolbar#root'],
      ['toolbar#root', 'bold'],
      ['card-slot', 'link'],
      ['dialog-slot', 'dialog#root'],
    ]) {
      await page.hover(from);
      await page.hover(to);
      await assertNoDifference(`Real mouseover at ${targetAt(to)}.`);
      assert.include(
        (await page.rows('#sightings')).map((cells) => cells[9]),
        targetAt(from),
      );
    }
  });

  it('shows none beside a slotted child, or in the margin around the boxes', async () => {
    const link = await page.areaOf('link');
    await browser.click([link.right + 20, link.top + 7]);
    await assertNoDifference('Real click at card-slot.');
    const { left, top } = await page.areaOf('window');
    await browser.click([left + 20, top - 2]);
    await assertNoDifference('Real click at html.');
  });

  it('offers ShadyDOM for each example that shows no difference, where it then shows one', async () => {
    const isOffered = async () => (await page.names()).includes('try-shady');
    assert.isFalse(await isOffered());
    for (const title of ['A capture listener on a host', 'A closed tree', 'A slot']) {
      await page.click(title);
      assert.isTrue(await isOffered(), title);
      await page.focus('results');
      assert.equal(await page.leave('ArrowDown'), 'try-shady');
      await page.press('Enter');
      await page.ready();
      assert.deepEqual(await page.texts('[aria-pressed=true]'), [title]);
      assert.isNotEmpty(await page.texts('.differs'));
      assert.isFalse(await isOffered());
      assert.equal(await page.focused(), 'results');
      await page.click('shady');
      await page.ready();
    }
  });
});

describeInChromiums("the playground's results", (browser) => {
  const page = playgroundPage(browser);
  const shown = () => page.texts('#lesson, #summary, #sightings');
  const notGiven = async () => (await page.texts('#not-given'))[0];
  beforeEach(() => page.open(site.address, DESKTOP));

  for (const [choice, control] of [
    ['an example', 'A slot'],
    ["the form's event", 'dispatch'],
    ['a click', 'bold'],
  ]) {
    it(`keeps ${choice} while the pointer and the focus cross the boxes`, async () => {
      await page.click(control);
      const chosen = await shown();
      for (const name of ['outside', 'card#root', 'link']) await page.hover(name);
      await page.focus('outside');
      await page.press('Tab', 'ArrowDown');
      assert.deepEqual(await shown(), chosen);
      await page.click('hover');
      await page.hover('ok');
      assert.match(await page.summary(), /^Real mouseover at ok\./);
    });
  }

  it('keeps a click, and edits to the form, when ShadyDOM is switched on', async () => {
    await page.click('dialog#root', 'bubbles');
    await page.useShadyDom();
    assert.match(await page.summary(), /^Replayed click at dialog#root box\./);
    assert.isFalse(await browser.evaluate(() => document.getElementById('bubbles').checked));
  });

  it('has controls that agree with the results after Back', async () => {
    const state = () =>
      browser.evaluate(() => ({
        ticked: Array.from(document.querySelectorAll(':checked'), (one) => one.id || one.value),
        isShady: [frames[0], frames[1]].map((frame) => Boolean(frame.ShadyDOM)),
        results: document.querySelector('.results').textContent,
      }));
    const atFirst = await state();
    await page.click('A slot', 'composed');
    await page.useShadyDom();
    await browser.visit(`${site.address}playground.css`);
    const { entries, currentIndex } = await browser.send('Page.getNavigationHistory');
    await browser.send('Page.navigateToHistoryEntry', { entryId: entries[currentIndex - 1].id });
    // An evaluation that meets the change of page fails.
    const isBack = () =>
      browser
        .evaluate(() => location.pathname === '/' && document.readyState === 'complete')
        .catch(() => false);
    while (!(await isBack()));
    await page.adopt();
    await browser.settle();
    assert.deepEqual(await state(), atFirst);
  });

  it('says which related targets the side without the polyfill was not given', async () => {
    await page.dispatch('bold', ['outside', 'link', 'ok']);
    assert.match(
      await notGiven(),
      /only one related target, so that side was not given link, ok\.$/,
    );
    await page.dispatch('bold', ['dialog#root']);
    assert.equal(await notGiven(), '');
    await page.useShadyDom();
    assert.match(await notGiven(), /cannot be a related target, so .* not given dialog#root\.$/);
  });

  it('says that ShadyDOM alone cannot dispatch at a root', async () => {
    await page.dispatch('card#root', []);
    assert.equal(await notGiven(), '');
    await page.useShadyDom();
    assert.match(await notGiven(), /throws at card#root, so that side was given no event/);
  });

  for (const [file, text] of [
    ['vendor/shadow-retarget.min.js'],
    ['vendor/shadow-retarget.min.js', '<h1>Sign in</h1>'],
    ['vendor/webcomponents-sd.js'],
    ['vendor/webcomponents-sd.js', '<h1>Sign in</h1>'],
    ['vendor/webcomponents-pf_dom.js'],
    ['load-scripts.js'],
    ['stage.js'],
    ['stage.html'],
  ]) {
    it(`names ${file} if it is ${text ? 'no script' : 'missing'}, and compares nothing`, async () => {
      const place = path.join(site.folder, file);
      const kept = fs.readFileSync(place);
      try {
        if (text) fs.writeFileSync(place, text);
        else fs.rmSync(place);
        await page.click('shady');
        while ((await page.summary()) === 'Loading…');
      } finally {
        fs.writeFileSync(place, kept);
      }
      assert.include(await page.summary(), `Could not ${text ? 'run' : 'load'} ${file}.`);
      assert.deepEqual(await page.texts('#sightings tr, #path *, #dispatch:enabled'), []);
      const hasPolyfill = !/shadow-retarget|load-scripts|html/.test(file);
      assert.match((await page.texts('#tally'))[0], hasPolyfill ? /of the [1-9]/ : /no diagnosis/);
      assert.equal((await page.texts('#defects tr, #copy:enabled')).length > 0, hasPolyfill);
      await page.click('shady');
      await page.ready();
      assert.match(await page.summary(), /^Example event/);
    });
  }

  it('names playground.js if it is missing', async () => {
    const place = path.join(site.folder, 'playground.js');
    fs.renameSync(place, `${place}.away`);
    await browser.visit(site.address).finally(() => fs.renameSync(`${place}.away`, place));
    assert.equal(await page.summary(), 'Could not load playground.js.');
  });
});
