// Real libraries that misbehave on an engine with defects, and work once the script is loaded.
/* global Preact, log */
import chai from 'chai';
import { SCRIPT, shadyDom, useBrowser } from './harness.mjs';

const { assert } = chai;

async function clickOn(browser, selector) {
  const centre = await browser.evaluate((selector) => {
    const { left, top, width, height } = document.querySelector(selector).getBoundingClientRect();
    return [left + width / 2, top + height / 2].map(Math.round);
  }, selector);
  await browser.click(centre);
}

describe('a Shoelace dropdown', () => {
  const browser = useBrowser('chromium');
  const DROPDOWN = `<sl-dropdown>
    <sl-button slot="trigger">Edit</sl-button>
    <sl-menu>
      <sl-menu-item value="cut">Cut</sl-menu-item>
      <sl-menu-item value="copy">Copy</sl-menu-item>
    </sl-menu>
  </sl-dropdown>`;

  async function chooseCopy(scripts) {
    await browser.open(['log = []', ...scripts, '/.cache/test/Shoelace.js']);
    await browser.evaluate((markup) => {
      // ShadyDOM misses the children that the page's parser gives to a host after its root.
      document.body.innerHTML = markup;
      const dropdown = document.querySelector('sl-dropdown');
      window.shown = new Promise((resolve) =>
        dropdown.addEventListener('sl-after-show', () => resolve()),
      );
      // The click is logged too, to show that it did not miss.
      window.item = document.querySelector('[value=copy]');
      window.item.addEventListener('click', () => log.push('click'));
      dropdown.addEventListener('sl-select', ({ detail }) => log.push(detail.item.value));
    }, DROPDOWN);
    await browser.settle();
    await clickOn(browser, 'sl-button');
    await browser.evaluate(() => window.shown);
    await clickOn(browser, '[value=copy]');

    const loaded = await browser.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    assert.isEmpty(loaded.filter((url) => !url.startsWith(browser.server.origin)));
    assert.deepEqual(browser.errors, []);
    return browser.evaluate(() => log);
  }

  it('fires sl-select for a clicked item in native shadow trees', async () =>
    assert.deepEqual(await chooseCopy([]), ['click', 'copy']));

  it('fires none under ShadyDOM', async () =>
    assert.deepEqual(await chooseCopy(shadyDom()), ['click']));

  it('fires it under ShadyDOM with the script', async () =>
    assert.deepEqual(await chooseCopy([...shadyDom(), SCRIPT]), ['click', 'copy']));
});

for (const engine of ['chromium64', 'chromium79']) {
  describe(`Preact's onClickCapture, in ${engine}`, () => {
    const browser = useBrowser(engine);

    async function clickButton(scripts) {
      await browser.open(['log = []', ...scripts, '/.cache/test/Preact.js']);
      await browser.evaluate(() => {
        const props = {
          onClick: () => log.push('onClick'),
          onClickCapture: () => log.push('onClickCapture'),
        };
        Preact.render(Preact.h('button', props, 'Save'), document.body);
      });
      await clickOn(browser, 'button');
      assert.deepEqual(browser.errors, []);
      return browser.evaluate(() => log);
    }

    it('runs after onClick without the script', async () =>
      assert.deepEqual(await clickButton([]), ['onClick', 'onClickCapture']));

    it('runs before onClick with it', async () =>
      assert.deepEqual(await clickButton([SCRIPT]), ['onClickCapture', 'onClick']));
  });
}
