// Gives the specs a window in Node, as karma.conf.js does in a browser. Run it with mocha.
/* global Harm */
const fs = require('node:fs');
const path = require('node:path');
const { runInThisContext } = require('node:vm');
const { serve } = require('../scripts/server');
const { packagePath } = require('./packages');
const setup = require('./setups')[process.env.SETUP];

const dom = require(setup.alias ? path.resolve(packagePath(setup.alias)) : setup.dom);
const library = { ...require('shadow-retarget/install'), ...require('shadow-retarget/ponyfill') };

/** A window that is given a URL also loads and runs scripts. */
function createWindow(url) {
  if (setup.dom === 'mock-doc') return new dom.MockWindow('');
  if (setup.dom === 'happy-dom') {
    const settings = {
      enableJavaScriptEvaluation: true,
      suppressInsecureJavaScriptEnvironmentWarning: true,
    };
    // Older versions refuse settings that they do not know, and run scripts unasked.
    return new dom.Window(url && { url, ...(parseInt(setup.version) >= 20 && { settings }) });
  }
  const scripts = url && { url, runScripts: 'dangerously', resources: 'usable' };
  return new dom.JSDOM('<!doctype html>', { virtualConsole: new dom.VirtualConsole(), ...scripts })
    .window;
}

/** One side of the test for harm. Its files are served where Karma would serve them. */
async function recordInNode(side, wanted, callback) {
  const server = await serve({ '/base/': '.' });
  const window = createWindow(`${server.origin}/`);
  if (setup.invariants) window.eval(fs.readFileSync('test/invariants/earlier-patch.js', 'utf8'));
  const installation = side === 'aided' && library.install(window);
  Harm.record(window, wanted, (results) => {
    const diagnosis = installation ? library.diagnose(window) : undefined;
    if (installation) installation.uninstall();
    server.close();
    callback({ results, diagnosis });
  });
}

const window = createWindow();
Object.assign(globalThis, {
  SETUP: setup,
  TEST_WINDOW: window,
  RECORD_IN_NODE: (...args) => void recordInNode(...args),
  ShadowRetarget: library,
  chai: require('chai'),
});
for (const name of [setup.invariants ? 'invariants-record' : 'harm-record', ...setup.bundles]) {
  const filename = `.cache/test/${name}.js`;
  runInThisContext(fs.readFileSync(filename, 'utf8'), { filename });
}

// This follows the hook that records a window without the polyfill.
if (!setup.ponyfill && !setup.unknown) before(() => void library.install(window));
