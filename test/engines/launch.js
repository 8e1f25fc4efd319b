// Starts an engine on a URL, in a profile of its own.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { locate } = require('./sources');

const isRoot = process.getuid?.() === 0;

const SLOW_FEATURES = [
  // The browser's own interface is made of pages, which take longer to load than most suites to run.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  // These make ready a new frame or process at each visit, and most tests visit a page or two.
  'BackForwardCache',
  'RenderDocument',
  'SpareRendererForSitePerProcess',
];

const chromium = (binary, url, profile) => ({
  command: [
    binary,
    '--headless',
    '--disable-gpu',
    '--disable-dev-shm-usage',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--disable-features=${SLOW_FEATURES.join()}`,
    // Otherwise a frame that follows more than 200 links in ten seconds is ignored.
    '--disable-ipc-flooding-protection',
    '--no-first-run',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    '--touch-events=enabled',
    '--js-flags=--expose-gc',
    '--remote-debugging-port=0',
    `--user-data-dir=${profile}`,
    ...(isRoot ? ['--no-sandbox'] : []),
    url,
  ],
});

const FIREFOX_PREFERENCES = {
  'dom.w3c_touch_events.enabled': 1,
  'dom.max_script_run_time': 0,
  'focusmanager.testmode': true,
  // Spare processes and the browser's own pages take about as long to start as the specs to run.
  'browser.newtab.preload': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'dom.ipc.processPrelaunch.enabled': false,
  'extensions.webextensions.remote': false,
  'media.rdd-process.enabled': false,
  'network.process.enabled': false,
  'ui.prefersReducedMotion': 1,
  // The rest keep a new profile off the network.
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.aboutwelcome.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
};

function firefox(binary, url, profile) {
  const lines = Object.entries(FIREFOX_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${value});\n`,
  );
  fs.writeFileSync(path.join(profile, 'user.js'), lines.join(''));
  return { command: [binary, '--headless', '--no-remote', '--profile', profile, url] };
}

/** Its sandbox does not know the system calls of today's C library. */
const oldFirefox = (...args) => ({
  ...firefox(...args),
  env: { MOZ_DISABLE_CONTENT_SANDBOX: '1' },
});

const recipes = {
  chromium,
  chromium56: (python, url, profile, debuggingPort) => ({
    command: ['xvfb-run', '--auto-servernum', python, path.join(__dirname, 'qtwebengine.py'), url],
    env: {
      TMPDIR: profile,
      XDG_CACHE_HOME: profile,
      XDG_DATA_HOME: profile,
      XDG_RUNTIME_DIR: profile,
      QTWEBENGINE_CHROMIUM_FLAGS: '--disable-gpu --touch-events=enabled --js-flags=--expose-gc',
      // As with old Firefox, and whoever the user is.
      QTWEBENGINE_DISABLE_SANDBOX: '1',
      ...(debuggingPort && { QTWEBENGINE_REMOTE_DEBUGGING: `127.0.0.1:${debuggingPort}` }),
    },
  }),
  chromium64: chromium,
  chromium70: chromium,
  chromium79: chromium,
  firefox,
  firefox68: oldFirefox,
  firefox78: oldFirefox,
  webkitgtk: (binary, url, profile) => ({
    command: ['xvfb-run', '--auto-servernum', binary, url],
    env: {
      TMPDIR: profile,
      XDG_CACHE_HOME: profile,
      XDG_DATA_HOME: profile,
      ...(isRoot && { WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1' }),
    },
  }),
  qtwebkit: (binary, url) => ({
    command: [binary, path.join(__dirname, 'qtwebkit.py'), url],
    // On a thread of its own, its optimiser crashes in about one run of twenty.
    env: { QT_QPA_PLATFORM: 'offscreen', JSC_useConcurrentJIT: 'false' },
  }),
  phantomjs: (binary, url) => ({
    command: [binary, '--proxy-type=none', path.join(__dirname, 'phantomjs.js'), url],
    env: { OPENSSL_CONF: '/dev/null' },
  }),
};

/**
 * Returns the child process, and a `stop` that ends it with all that it started. `debuggingPort` is
 * for Chromium 56, which cannot choose its own.
 */
function launch(engine, url, debuggingPort) {
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), `${engine}-`));
  const { command, env } = recipes[engine](locate(engine), url, profile, debuggingPort);
  const child = spawn(command[0], command.slice(1), {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, ...env },
  });
  child.stderr.resume();
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const signal = (name) => {
    try {
      process.kill(-child.pid, name);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  };
  const abandon = () => signal('SIGKILL');
  process.once('exit', abandon);

  async function stop() {
    // SIGTERM first, so that Xvfb removes its lock file.
    signal('SIGTERM');
    const deadline = setTimeout(abandon, 2000);
    await exited;
    clearTimeout(deadline);
    process.off('exit', abandon);
    child.stderr.destroy();
    await fs.promises.rm(profile, { recursive: true, force: true, maxRetries: 10 });
  }
  return { child, stop };
}

/** The exit status of a run whose page never loaded. PhantomJS sometimes fails to ask for a script. */
const STALLED = 75;

module.exports = { launch, STALLED };
