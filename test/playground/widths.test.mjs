// The playground on a phone, a tablet and a laptop.
import chai from 'chai';
import { describeInChromiums } from '../support/harness.mjs';
import { playgroundPage, usePlayground } from '../support/playground-page.mjs';

const { assert } = chai;

const site = usePlayground();

/** Run in the page. Lists what is wider than its box, or reaches past the edge of its window. */
function findTooWide() {
  const boxes = frames[1].Stage.entries.map(({ box }) => box);
  return [document.documentElement, ...document.body.querySelectorAll(':not(.bare)'), ...boxes]
    .filter((element) => element.offsetWidth)
    .filter((element) => {
      const { left, right } = element.getBoundingClientRect();
      const edge = element.ownerDocument.documentElement.clientWidth;
      return left < 0 || right > edge + 0.5 || element.scrollWidth > element.clientWidth + 1;
    })
    .map((element) => `${element.localName}#${element.id} ${element.textContent.slice(0, 30)}`);
}

/** Run in the page. Lists the cells that are not shown in line with their twin of the other side. */
function findUnpaired() {
  const unpaired = [];
  for (const { cells } of document.querySelectorAll('#sightings tr')) {
    for (let index = 1; index <= 5; index++) {
      const [bare, repaired] = [index, index + 5].map((at) => cells[at].getBoundingClientRect());
      const isBeside = bare.top === repaired.top && bare.right <= repaired.left;
      const isAbove = bare.left === repaired.left && bare.bottom <= repaired.top;
      if (!bare.width || !(isBeside || isAbove)) unpaired.push(`${cells[0].textContent} ${index}`);
    }
  }
  return unpaired;
}

describeInChromiums("the playground's layout", (browser) => {
  const page = playgroundPage(browser);
  afterEach(() => assert.deepEqual(browser.errors, []));

  async function assertFits() {
    const summary = await page.summary();
    assert.deepEqual(await browser.evaluate(findTooWide), [], summary);
    assert.deepEqual(await browser.evaluate(findUnpaired), [], summary);
  }

  for (const width of [390, 1024, 1280]) {
    it(`has nothing wider than its box, and both sides of each row, at ${width} pixels`, async () => {
      await page.open(site.address, [width, 1000]);
      for (const isShady of [false, true]) {
        if (isShady) await page.useShadyDom();
        for (const title of await page.texts('#presets button'))
          await page.click(title).then(assertFits);
        // The longest names, in every column.
        await page.click('toolbar#root').then(assertFits);
        await page.dispatch('toolbar#root', ['toolbar#root']).then(assertFits);
        await page.dispatch('outside', await page.texts('#target option')).then(assertFits);
      }
    });

    it(`shows the message and the first defects if copying fails, at ${width} pixels`, async () => {
      await page.open(site.address, [width, 540]);
      await browser.evaluate(() => {
        document.execCommand = () => false;
        document.getElementById('copy').scrollIntoView(false);
      });
      await page.click('copy');
      assert.match((await page.texts('#copied'))[0], /^Could not copy/);
      assert.isAtLeast((await page.areaOf('copy')).top, 0);
      // The version, the browser, the count and some defects take about ten lines.
      assert.isBelow((await page.areaOf('report')).top, 540 - 10 * 18);
      await assertFits();
    });
  }

  it('draws the path again when the boxes change their width', async () => {
    await page.open(site.address, [1024, 900]);
    const drawing = await page.drawing();
    await page.resize([300, 900]);
    await browser.settle();
    assert.deepEqual((await page.drawing()).cuts, drawing.cuts);
  });
});
