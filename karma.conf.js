// Runs the specs on one setup of test/setups.js, named by SETUP. `npm test` runs them all.
const fs = require('node:fs');
const { launch, STALLED } = require('./test/engines/launch');
const setups = require('./test/setups');

const setup = setups[process.env.SETUP || 'chromium'];

function exitIfStalled(emitter) {
  emitter.once('browser_register', () => {
    const stalled = setTimeout(() => {
      console.log('The page did not load in 20 s.');
      process.exit(STALLED);
    }, 20000).unref();
    emitter.once('browser_start', () => clearTimeout(stalled));
  });
}

function Launcher(baseLauncherDecorator, captureTimeoutLauncherDecorator, emitter) {
  let engine;
  exitIfStalled(emitter);
  baseLauncherDecorator(this);
  captureTimeoutLauncherDecorator(this);
  this.name = setup.name;
  this.on('start', (url) => (engine = launch(setup.engine, url)));
  this.on('kill', (done) => engine.stop().then(() => (this._done(), done())));
}

/** Prints the failures, and the closing line that test/run.js adds up. */
function Reporter() {
  this.onBrowserLog = (_, log) => console.log(log);
  this.onBrowserError = (_, error) => console.log(error.message || error);
  this.onSpecComplete = (_, { success, suite, description, log }) => {
    if (!success) console.log(`FAILED ${[...suite, description].join(' > ')}\n${log.join('\n')}`);
  };
  this.onRunComplete = (_, { success, failed }) =>
    console.log(`${success} passing, ${failed} failing`);
}

module.exports = (config) => {
  const settings = `.cache/test/setup-${setup.name}.js`;
  const shadySettings = setup.shady ? `ShadyDOM = ${JSON.stringify(setup.shady)};` : '';
  fs.writeFileSync(settings, `SETUP = ${JSON.stringify(setup)};${shadySettings}`);
  const shady = (setup.shady ? ['pf_js', 'pf_dom', 'sd'] : []).map(
    (part) => `node_modules/@webcomponents/webcomponentsjs/bundles/webcomponents-${part}.js`,
  );
  const library = setup.ponyfill ? '.cache/test/uninstalled.js' : 'dist/shadow-retarget.min.js';

  config.set({
    plugins: [
      require('karma-mocha'),
      { 'launcher:engine': ['type', Launcher], 'reporter:counts': ['type', Reporter] },
    ],
    frameworks: ['mocha'],
    browsers: ['engine'],
    reporters: ['counts'],
    files: [
      settings,
      'node_modules/chai/chai.js',
      ...(setup.shadyLast ? [library, ...shady] : [...shady, library]),
      ...setup.events.map((events) => `.cache/test/${setup.trees}-${events}.js`),
      '.cache/test/specs.js',
    ],
    client: { mocha: { timeout: 40000, grep: setup.openOnly ? 'random trees' : process.env.GREP } },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    port: 20000 + (process.pid % 10000),
    logLevel: config.LOG_WARN,
    singleRun: true,
    browserNoActivityTimeout: 120000,
    pingTimeout: 120000,
  });
};
