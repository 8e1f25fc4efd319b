// Gives a suite a browser and a server, and makes pages for it.
import chai from 'chai';
import { serve } from '../../scripts/server.js';
import { openBrowser } from '../engines/devtools.js';
import { locate } from '../engines/sources.js';
import { packagePath } from '../packages/index.js';

export const SCRIPT = '/dist/shadow-retarget.min.js';
/** The library, with nothing installed, as the global ShadowRetarget. */
export const UNINSTALLED = '/.cache/test/uninstalled.js';
const IN_PAGE = '/.cache/test/in-page.js';
export const shadyDom = (settings) => [
  `ShadyDOM = ${JSON.stringify({ force: true, ...settings })}`,
  '/node_modules/@webcomponents/webcomponentsjs/bundles/webcomponents-sd.js',
];
/** A whole bundle of webcomponentsjs, in another version. */
export const webcomponents = (version, settings) => [
  shadyDom(settings)[0],
  `/${packagePath(`webcomponentsjs-${version}`)}/webcomponents-${version < '2' ? 'lite' : 'bundle'}.js`,
  // Trees are built through a function that older versions lack.
  'ShadyDOM.wrapIfNeeded = ShadyDOM.wrapIfNeeded || ShadyDOM.wrap || ((node) => node)',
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

const PLACES = {
  chromium64: { engine: 'chromium64', scripts: [] },
  chromium70: { engine: 'chromium70', scripts: [] },
  chromium79: { engine: 'chromium79', scripts: [] },
  chromium: { engine: 'chromium', scripts: [] },
  ShadyDOM: { engine: 'chromium', scripts: shadyDom() },
};
/** Chromium 70 delivers events as 64 does, so it is asked for by name. */
export const EVERY_PLACE = Object.keys(PLACES).filter((place) => place !== 'chromium70');

/**
 * Describes tests of what a page has right by itself. They get the `browser`, the `scripts` of the
 * place, and `assertBoth(expected, action, { first, last })`. That runs `action` in a page without
 * the polyfill, as a control, and in one that has it between the scripts `first` and `last`.
 */
export function describeUnharmed(title, places, tests) {
  for (const place of places) {
    describe(`${title}, in ${place}`, () => {
      const { engine, scripts } = PLACES[place];
      const browser = useBrowser(engine);
      async function assertBoth(expected, action, { first = [], last = [] } = {}) {
        for (const ours of [[], [SCRIPT]]) {
          const side = `${ours.length ? 'with' : 'without'} the polyfill`;
          await browser.open([...scripts, ...first, ...ours, ...last]);
          chai.assert.deepEqual(await browser.evaluate(action), expected, side);
          chai.assert.deepEqual(browser.errors, [], side);
        }
      }
      tests({ place, browser, scripts, assertBoth });
    });
  }
}
