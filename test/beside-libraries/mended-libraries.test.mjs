// Real libraries that misbehave on an engine with defects, and work once the script is loaded.
/* global Preact, log, subject */
import chai from 'chai';
import { packagePath } from '../packages/index.js';
import { SCRIPT, shadyDom, useBrowser } from '../support/harness.mjs';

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

/**
 * Shows `markup`, and lets `drive` at it. Returns the events of this type that its first
 * element heard, and then what `read` gives.
 */
async function use(browser, scripts, { library, markup, type, drive, read }) {
  await browser.open(['log = []', ...scripts, `/.cache/test/${library}.js`]);
  await browser.evaluate(
    (markup, type) => {
      document.body.innerHTML = markup;
      window.subject = document.body.firstElementChild;
      subject.addEventListener(type, (event) => (event.preventDefault(), log.push(type)));
    },
    markup,
    type,
  );
  await browser.settle();
  await drive(browser);
  await browser.settle();
  return browser.evaluate(`() => log.concat((${read ?? '() => []'})())`);
}

const SHOELACE_FORM = {
  library: 'Shoelace',
  markup: '<form><sl-input></sl-input><sl-button type="submit">Send</sl-button></form>',
  type: 'submit',
  expected: ['submit'],
};
const MWC_ITEMS = `<mwc-list-item value="cut">Cut</mwc-list-item>
  <mwc-list-item value="copy">Copy</mwc-list-item>`;
/** Without ShadyCSS, `:host` rules do nothing, and a rule from inside a menu hides the menu too. */
const MWC_STYLE = `<style>
  mwc-menu, mwc-menu-surface, mwc-list-item { display: block !important; opacity: 1 !important; overflow: visible !important }
</style>`;

const openAndChoose = (open) => async (browser) => {
  await browser.evaluate(() => {
    window.opened = new Promise((resolve) => subject.addEventListener('opened', () => resolve()));
  });
  await open(browser);
  await browser.evaluate(() => window.opened);
  await clickOn(browser, '[value=copy]');
};

const UNDER_SHADY_DOM = {
  'a Shoelace form submits once by its button': {
    ...SHOELACE_FORM,
    drive: (browser) => clickOn(browser, 'sl-button'),
  },
  'a Shoelace form submits once by Enter': {
    ...SHOELACE_FORM,
    async drive(browser) {
      await clickOn(browser, 'sl-input');
      await browser.press('Enter', 13, '\r');
    },
  },
  "Shoelace's tabs show their panel": {
    library: 'Shoelace',
    markup: `<sl-tab-group>
      <sl-tab slot="nav" panel="one">One</sl-tab><sl-tab slot="nav" panel="two">Two</sl-tab>
      <sl-tab-panel name="one">1</sl-tab-panel><sl-tab-panel name="two">2</sl-tab-panel>
    </sl-tab-group>`,
    type: 'sl-tab-show',
    drive: (browser) => clickOn(browser, '[panel=two]'),
    read: () => [...subject.querySelectorAll('sl-tab-panel[active]')].map(({ name }) => name),
    expected: ['sl-tab-show', 'two'],
  },
  'an mwc menu can be chosen from': {
    library: 'Mwc',
    markup: `<mwc-menu quick absolute x="0" y="0">${MWC_ITEMS}</mwc-menu>${MWC_STYLE}`,
    type: 'action',
    drive: openAndChoose((browser) => browser.evaluate(() => subject.show())),
    read: () => subject.index,
    expected: ['action', 1],
  },
  'an mwc select can be chosen from': {
    library: 'Mwc',
    markup: `<mwc-select>${MWC_ITEMS}</mwc-select>${MWC_STYLE}`,
    type: 'action',
    drive: openAndChoose((browser) => clickOn(browser, 'mwc-select')),
    read: () => subject.value,
    expected: ['action', 'copy'],
  },
};

describe('under ShadyDOM', () => {
  const browser = useBrowser('chromium');
  for (const [title, usage] of Object.entries(UNDER_SHADY_DOM)) {
    it(`${title}, only with the script`, async () => {
      assert.deepEqual(await use(browser, [], usage), usage.expected, 'in native shadow trees');
      assert.notDeepEqual(await use(browser, shadyDom(), usage), usage.expected);
      assert.deepEqual(await use(browser, [...shadyDom(), SCRIPT], usage), usage.expected);
      assert.deepEqual(browser.errors, []);
    });
  }
});

/** What Shoelace needs, and Chromium 64 lacks. */
const NEWER_BUILT_INS = [
  `/${packagePath('core-js-bundle')}/minified.js`,
  `Element.prototype.toggleAttribute = Element.prototype.toggleAttribute || function (name, isOn) {
    isOn ? this.setAttribute(name, '') : this.removeAttribute(name);
  }`,
];

for (const engine of ['chromium64', 'chromium70']) {
  describe(`sl-checkbox, in ${engine}`, () => {
    const browser = useBrowser(engine);
    const usage = {
      library: 'Shoelace',
      markup: '<sl-checkbox>Yes</sl-checkbox>',
      type: 'sl-input',
      drive: () => clickOn(browser, 'sl-checkbox'),
      read: () => subject.checked,
    };

    // It listens inside its own tree, where Chromium 70 fires the event by itself.
    const unaided = engine === 'chromium64' ? [true] : ['sl-input', true];

    it('fires sl-input once', async () => {
      assert.deepEqual(await use(browser, NEWER_BUILT_INS, usage), unaided);
      assert.deepEqual(await use(browser, [...NEWER_BUILT_INS, SCRIPT], usage), ['sl-input', true]);
      assert.deepEqual(browser.errors, []);
    });
  });
}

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
