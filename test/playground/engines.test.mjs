// The playground in engines that the tests cannot drive from outside.
import { once } from 'node:events';
import http from 'node:http';
import chai from 'chai';
import { launch } from '../engines/launch.js';
import { locate } from '../engines/sources.js';
import { usePlayground } from '../support/playground-page.mjs';

const { assert } = chai;

const ENGINES = ['firefox', 'webkitgtk', 'chromium56', 'qtwebkit'];

const site = usePlayground();

/** Run in a page around the playground, so it is ES5. Chooses an example, and reports the result. */
function chooseAndReport(address) {
  var page = frames[0].document;
  var summary = page.getElementById('summary');
  if (!summary || summary.textContent === 'Loading…')
    return setTimeout(chooseAndReport, 50, address);
  page.querySelectorAll('#presets button')[1].click();
  var report = {
    summary: summary.textContent,
    tally: page.getElementById('tally').textContent,
    discs: page.querySelectorAll('#path .step').length,
    heard: [].map.call(page.querySelectorAll('#sightings tr'), function (row) {
      return [row.cells[0].textContent, row.cells[6].textContent, row.cells[8].textContent];
    }),
  };
  new Image().src = address + encodeURIComponent(JSON.stringify(report));
}

describe('the playground', () => {
  let listener;
  let browser;
  // A hook, so that the engine is stopped after a timeout too.
  afterEach(async () => {
    listener?.close();
    await browser?.stop();
    listener = browser = undefined;
  });

  async function reportFrom(engine, test) {
    // Skipped only if the engine itself is not installed. test/run.js names it, and fails in CI.
    if (!locate(engine)) test.skip();
    listener = http.createServer((request, response) => response.end()).listen(0, '127.0.0.1');
    await once(listener, 'listening');
    const address = `http://127.0.0.1:${listener.address().port}/?`;
    site.server.pages['/around.html'] =
      `<!doctype html><script>${chooseAndReport}</script>` +
      `<iframe src="/" width="1280" height="900" onload="chooseAndReport('${address}')"></iframe>`;
    browser = launch(engine, `${site.address}around.html`);
    const [{ url }] = await once(listener, 'request');
    return JSON.parse(decodeURIComponent(url.slice(2)));
  }

  it('gives its diagnosis in phantomjs, which is too old for ShadyDOM', async function () {
    const { summary, tally } = await reportFrom('phantomjs', this);
    assert.match(summary, /^Could not run vendor\/webcomponents-sd\.js/);
    assert.match(tally, /^This browser has [1-9]\d* of the \d+ known defects/);
  });

  for (const engine of ENGINES) {
    it(`loads and runs an example in ${engine}`, async function () {
      const { summary, tally, discs, heard } = await reportFrom(engine, this);
      assert.match(summary, /^Example event at ok\. The path reaches the window\./);
      assert.match(tally, /has \d+ of the [1-9]\d* known defects/);
      assert.equal(discs, 5);
      // The event does not bubble, so on its way out only the host hears it.
      assert.deepEqual(
        heard.filter(([, order]) => order !== '–'),
        [
          ['window, capture', '1', 'dialog'],
          ['document, capture', '2', 'dialog'],
          ['dialog, capture', '3', 'dialog'],
          ['dialog#root, capture', '4', 'ok'],
          ['ok, capture', '5', 'ok'],
          ['ok', '6', 'ok'],
          ['dialog', '7', 'dialog'],
        ],
      );
    });
  }
});
