// The playground, served as `npm start` serves it. SCREENSHOT=1 renews the README's picture.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import chai from 'chai';
import { describeInChromiums } from './harness.mjs';

const { assert } = chai;

let server;
let address;
before(async () => {
  server = spawn(process.execPath, ['scripts/start.js'], { env: { ...process.env, PORT: '0' } });
  [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, 'data'));
});
after(() => server.kill());

describeInChromiums('the playground', (browser, engine) => {
  const ready = () =>
    browser.evaluate(async () => {
      while (document.getElementById('dispatch').disabled)
        await new Promise((resolve) => setTimeout(resolve, 20));
    });
  const texts = (selector) =>
    browser.evaluate(
      (all) => Array.from(document.querySelectorAll(all), (node) => node.textContent),
      selector,
    );
  const summary = async () => (await browser.settle(), (await texts('#summary'))[0]);
  const tick = (selector) =>
    browser.evaluate((one) => document.querySelector(one).click(), selector);
  const centreOf = (name) =>
    browser.evaluate((which) => {
      const frame = document.querySelector('iframe:not(.bare)');
      const [outer, inner] = [frame, frame.contentWindow.Stage.entryOf(which).box].map((box) =>
        box.getBoundingClientRect(),
      );
      return [outer.left + inner.left + 10, outer.top + inner.top + 10];
    }, name);
  const captionOf = (name) =>
    browser.evaluate((which) => frames[1].Stage.entryOf(which).label.data, name);

  beforeEach(async () => {
    await browser.send('Emulation.setDeviceMetricsOverride', {
      width: 1360,
      height: 800,
      deviceScaleFactor: 1,
      mobile: false,
    });
    await browser.visit(address);
    await ready();
  });
  afterEach(() => assert.deepEqual(browser.errors, []));

  it('follows the mouse, and says where the path was cut and why', async () => {
    await browser.mouse('mouseMoved', await centreOf('bold'));
    assert.match(await summary(), /^Real mouseover at bold\./);
    await browser.mouse('mouseMoved', await centreOf('italic'));
    assert.match(
      await summary(),
      /at italic\. The path is cut before toolbar, because a related target/,
    );
    assert.deepEqual(
      [await captionOf('italic'), await captionOf('toolbar')],
      ['italic [1]', 'toolbar [cut here]'],
    );
    await browser.click(await centreOf('link'));
    assert.match(await summary(), /^Real click at link\. The path reaches the window\./);
    assert.equal(await captionOf('card-slot'), 'card-slot [2]');
  });

  it('can be used by keyboard alone', async () => {
    await browser.press('Tab', 9);
    assert.match(await summary(), /^Real focusin at outside\./);
    for (let count = 0; count < 11; count++) await browser.press('Tab', 9);
    assert.equal(await browser.evaluate(() => document.activeElement.id), 'dispatch');
    await browser.press('Enter', 13, '\r');
    assert.match(await summary(), /^Your event at bold\./);
  });

  it("marks this engine's differences, and shows its diagnosis", async () => {
    await tick('#dispatch');
    const [marked, repaired] = [
      await texts('#listeners .differs'),
      await texts('#diagnosis tr:first-child .repaired'),
    ];
    assert.deepEqual(
      [marked.length > 0, repaired.length > 0],
      [engine === 'chromium64', engine === 'chromium64'],
    );
  });

  it('dispatches with several related targets, and gives ShadyDOM to repair', async () => {
    await tick('#shady');
    await ready();
    for (const name of ['outside', 'card-slot']) await tick(`#related [value=${name}]`);
    await tick('#dispatch');
    assert.match(await summary(), /cut before card, .* differ without the polyfill: [1-9]/);
    assert.include(await texts('#listeners td'), 'outside, card-slot');
    assert.include(
      await texts('#diagnosis tr'),
      'retargetingrepairedThe path does not follow shadow trees.',
    );
    if (process.env.SCREENSHOT) {
      const { data } = await browser.send('Page.captureScreenshot');
      fs.writeFileSync(
        engine === 'chromium' ? 'docs/playground.png' : `.cache/${engine}.png`,
        data,
        'base64',
      );
    }
  });
});
