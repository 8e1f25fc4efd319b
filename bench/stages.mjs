// Where the workloads run. A stage has two sides, the first without the polyfill and the second
// with it, each a window with its own copy of the workloads.
//
//   reset()               makes both sides anew
//   run(action, ...args)  calls a self-contained function with the sides and the arguments
//   send(method, params)  speaks the DevTools protocol
import fs from 'node:fs';
import { Session } from 'node:inspector/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build, transformSync } from 'esbuild';
import { serve } from '../scripts/server.js';
import { openBrowser } from '../test/engines/devtools.js';
import { packagePath } from '../test/packages/index.js';

const SHADY =
  '<script>ShadyDOM = { force: true }</script><script src="/node_modules/@webcomponents/webcomponentsjs/bundles/webcomponents-sd.js"></script>';
const WORKLOADS = '<script src="/workloads.js"></script>';

const CONTROLS = ['button', 'checkbox', 'switch', 'input', 'radio'];

/** The controls of the `page` workload, and what they expect of the language. */
async function buildControls() {
  const imports = CONTROLS.map(
    (name) => `import '@shoelace-style/shoelace/dist/components/${name}/${name}.js';`,
  );
  const { outputFiles } = await build({
    stdin: { contents: imports.join(''), resolveDir: packagePath('..') },
    bundle: true,
    write: false,
    target: 'chrome64',
    define: { globalThis: 'window' },
  });
  const language = fs.readFileSync(`${packagePath('core-js-bundle')}/minified.js`, 'utf8');
  const toggle = `Element.prototype.toggleAttribute = Element.prototype.toggleAttribute ||
    function (name, isOn) { isOn ? this.setAttribute(name, '') : this.removeAttribute(name) }`;
  return `${language}\n;${toggle};window.CONTROLS = ${JSON.stringify(CONTROLS)};${outputFiles[0].text}`;
}

/** `script` is the polyfill's file. */
export async function browserStage({ engine, shady }, script) {
  const base = shady ? SHADY : '';
  const server = await serve({ '/': '.' });
  Object.assign(server.pages, {
    '/base.html': `<!doctype html>${base}${WORKLOADS}<body>`,
    '/ours.html': `<!doctype html>${base}<script src="/${script}"></script>${WORKLOADS}<body>`,
    '/top.html':
      '<!doctype html><iframe src="base.html"></iframe><iframe src="ours.html"></iframe>',
    // Chromium 56 cannot parse the formatter's trailing commas.
    '/workloads.js': transformSync(fs.readFileSync('bench/workloads.js'), { target: 'chrome56' })
      .code,
    '/controls.js': await buildControls(),
    // The pages in which an install is timed.
    '/plain.html': '<!doctype html><body>',
    '/empty.html': `<!doctype html>${base}<body>`,
    '/install.html': `<!doctype html>${WORKLOADS}<body>`,
  });
  const browser = await openBrowser(engine);
  // While this is on, the first exception of a script, even a caught one, has it compiled again.
  await browser.send('Runtime.disable');
  const sides = '[frames[0], frames[1]].map((win) => ({ win, Bench: win.Bench }))';
  return {
    isBrowser: true,
    reset: () => browser.visit(`${server.origin}/top.html`),
    run: (action, ...args) =>
      browser.evaluate(`(...args) => (${action})(${sides}, ...args)`, ...args),
    /** Calls the action with the polyfill's text, in a page that has no frames yet. */
    async runWithScript(action) {
      await browser.visit(`${server.origin}/install.html`);
      const text = `${fs.readFileSync(script, 'utf8')}\n//# sourceURL=${script}`;
      return browser.evaluate(action, text);
    },
    send: browser.send,
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export async function happyDomStage() {
  // Its windows share their prototypes, so each side needs a copy of happy-dom.
  const require = createRequire(import.meta.url);
  const outfile = path.resolve('.cache/happy-dom-copy.cjs');
  await build({
    entryPoints: ['happy-dom'],
    bundle: true,
    platform: 'node',
    target: 'node20',
    outfile,
    logLevel: 'error',
  });
  const fresh = (file) => (delete require.cache[require.resolve(file)], require(file));
  const session = new Session();
  session.connect();
  let sides;
  return {
    reset() {
      sides = [0, 1].map(() => ({
        win: new (fresh(outfile).Window)(),
        ...fresh('./workloads.js'),
      }));
      for (const file of Object.keys(require.cache))
        if (file.startsWith(path.resolve('dist'))) delete require.cache[file];
      sides[1].win.ShadowRetarget = require('shadow-retarget/ponyfill');
      require('shadow-retarget/install').install(sides[1].win);
    },
    run: (action, ...args) => action(sides, ...args),
    send: (method, params) => session.post(method, params),
    close: () => session.disconnect(),
  };
}
