// Runs the specs on one setup of test/setups.js, named by SETUP. `npm run test:all` runs them all.
const fs = require('node:fs');
const { launch, STALLED } = require('./test/engines/launch');
const { packagePath } = require('./test/packages');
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

const SCRIPT = `dist/shadow-retarget${setup.native ? '.native' : ''}.min.js`;
const HARM = `.cache/test/${setup.invariants ? 'invariants' : 'harm'}-record.js`;
const FIRST = setup.invariants ? ['test/invariants/earlier-patch.js'] : [];

function write(name, text) {
  const file = `.cache/test/${setup.name}-${name}`;
  fs.writeFileSync(file, text);
  return file;
}

function shadyScripts() {
  if (!setup.shady) return [];
  const settings = write('shady.js', `ShadyDOM = ${JSON.stringify(setup.shady)};`);
  if (setup.alias) {
    const bundle = setup.version.startsWith('1.') ? 'lite' : 'bundle';
    return [settings, `${packagePath(setup.alias)}/webcomponents-${bundle}.js`];
  }
  const folder = 'node_modules/@webcomponents/webcomponentsjs/bundles';
  const parts = ['pf_js', 'pf_dom', 'sd'].map((part) => `${folder}/webcomponents-${part}.js`);
  return [settings, ...parts];
}

/** A page for one side of the test for harm, which `harm/index.mjs` opens in a frame. */
function harmPage(side, scripts) {
  const tags = [...FIRST, ...scripts, HARM].map((file) => `<script src="/base/${file}"></script>`);
  const start = 'Harm.record(window, frameElement.wanted, frameElement.onRecorded)';
  return write(`${side}.html`, `<!doctype html>${tags.join('')}<script>${start}</script><body>`);
}

module.exports = (config) => {
  const shady = shadyScripts();
  const beside = (library) => (setup.shadyLast ? [library, ...shady] : [...shady, library]);
  const library = setup.ponyfill || setup.unknown ? '.cache/test/uninstalled.js' : SCRIPT;
  // The specs build their trees through a function that older versions of ShadyDOM lack.
  const wrapper = 'ShadyDOM.wrapIfNeeded = ShadyDOM.wrapIfNeeded || ((node) => node);';
  const pages = [harmPage('bare', shady), harmPage('aided', beside(SCRIPT))];
  const served = [
    ...pages,
    ...FIRST,
    HARM,
    'test/harm/loaded.js',
    ...(library === SCRIPT ? [] : [SCRIPT]),
  ];

  config.set({
    plugins: [
      require('karma-mocha'),
      { 'launcher:engine': ['type', Launcher], 'reporter:counts': ['type', Reporter] },
    ],
    frameworks: ['mocha'],
    browsers: ['engine'],
    reporters: ['counts'],
    files: [
      write('setup.js', `SETUP = ${JSON.stringify(setup)};`),
      'node_modules/chai/chai.js',
      ...beside(library),
      ...(setup.alias && !setup.unknown ? [write('wrapper.js', wrapper)] : []),
      ...setup.bundles.map((name) => `.cache/test/${name}.js`),
      ...served.map((pattern) => ({ pattern, included: false })),
    ],
    client: { mocha: { timeout: 40000, grep: process.env.GREP || setup.grep } },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    port: 20000 + (process.pid % 10000),
    logLevel: config.LOG_WARN,
    singleRun: true,
    browserNoActivityTimeout: 120000,
    pingTimeout: 120000,
  });
};
