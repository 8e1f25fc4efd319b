// Gives the specs a window in Node, as karma.conf.js does in a browser. Loaded by `mocha --file`.
const fs = require('node:fs');
const { runInThisContext } = require('node:vm');
const setup = require('./setups')[process.env.SETUP];

const window =
  setup.dom === 'jsdom'
    ? new (require('jsdom').JSDOM)('<!doctype html>', {
        virtualConsole: new (require('jsdom').VirtualConsole)(),
      }).window
    : new (require('happy-dom').Window)();
const library = { ...require('shadow-retarget/install'), ...require('shadow-retarget/ponyfill') };
if (!setup.ponyfill) library.install(window);

Object.assign(globalThis, {
  SETUP: setup,
  TEST_WINDOW: window,
  ShadowRetarget: library,
  chai: require('chai'),
});
for (const name of [...setup.events.map((events) => `${setup.trees}-${events}`), 'specs']) {
  const filename = `.cache/test/${name}.js`;
  runInThisContext(fs.readFileSync(filename, 'utf8'), { filename });
}
