// Gives a suite a browser and a server, and makes pages for it.
import { serve } from '../../scripts/server.js';
import { openBrowser } from '../engines/devtools.js';
import { locate } from '../engines/sources.js';

export const SCRIPT = '/dist/shadow-retarget.min.js';
/** The library, with nothing installed, as the global ShadowRetarget. */
export const UNINSTALLED = '/.cache/test/uninstalled.js';
const IN_PAGE = '/.cache/test/in-page.js';
export const shadyDom = (settings) => [
  `ShadyDOM = ${JSON.stringify({ force: true, ...settings })}`,
  '/node_modules/@webcomponents/webcomponentsjs/bundles/webcomponents-sd.js',
];

const tag = (script) => {
  if (script.startsWith('<')) return script;
  return script.startsWith('/')
    ? `<script src="${script}"></script>`
    : `<script>${script}</script>`;
};

/**
 * Call it in a `describe`. The object it returns is a browser of `devtools.js` during the tests,
 * with `open(scripts, body)`, where a script is a path, a tag or code.
 */
export function useBrowser(engine) {
  const browser = {};
  before(async function () {
    // Skipped only if the engine itself is not installed. test/run.js names it, and fails in CI.
    if (!locate(engine)) this.skip();
    const server = await serve({ '/': '.' });
    Object.assign(browser, await openBrowser(engine), { server });
    browser.open = async (scripts, body = '') => {
      const name = `/page${Object.keys(server.pages).length}.html`;
      server.pages[name] =
        `<!doctype html><head>${[...scripts, IN_PAGE].map(tag).join('')}</head><body>${body}`;
      await browser.visit(server.origin + name);
    };
  });
  after(async () => {
    await browser.close?.();
    browser.server?.close();
  });
  return browser;
}

/** Describes the same tests for the oldest Chromium and today's. */
export function describeInChromiums(title, tests) {
  for (const engine of ['chromium64', 'chromium']) {
    describe(`${title}, in ${engine}`, () => tests(useBrowser(engine), engine));
  }
}
