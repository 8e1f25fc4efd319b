// The tarball of `npm pack`, used in each way that the README offers.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { parse } from 'acorn';
import chai from 'chai';
import { rollup } from 'rollup';
import { serve } from '../../scripts/server.js';
import { blocks, filesOfDocs } from '../support/examples.mjs';
import { describeInChromiums, useBrowser } from '../support/harness.mjs';
import {
  execute,
  installed,
  packBuilt,
  project,
  run,
  scratch,
  tool,
  writeFiles,
} from '../support/outside.mjs';

const { assert } = chai;
const webpack = createRequire(import.meta.url)(installed('webpack'));
const folder = scratch();
const home = `${folder}/project`;
const unpacked = `${home}/node_modules/shadow-retarget`;
let tarball;

/** Sets `seen` to the related target at the window, which Chromium 64 and happy-dom get wrong. */
const DISPATCH = `
  var host = window.document.body.appendChild(window.document.createElement('p'));
  var inner = host.attachShadow({ mode: 'closed' }).appendChild(window.document.createElement('b'));
  var event = new window.MouseEvent('ping', { relatedTarget: inner });
  window.addEventListener('ping', function () { window.seen = (event.relatedTarget as Element).localName; }, true);
  window.document.body.dispatchEvent(event);`;
const DISPATCH_JS = DISPATCH.replace(' as Element', '');

const SHADY_REPAIRS = /__relatedTarget/;

async function runWebpack(settings) {
  const stats = await promisify(webpack)({ mode: 'production', context: home, ...settings });
  assert.isFalse(stats.hasErrors(), stats.toString());
}

before(() => {
  tarball = packBuilt(`${folder}/sources`);
  project(home, tarball, ['happy-dom', '@happy-dom', 'jsdom', 'lit', 'vitest']);
});

describe('the package', () => {
  it('is clean by publint and are-the-types-wrong', () => {
    assert.include(tool(home, 'publint', tarball, '--strict').output, 'All good');
    const { status, output } = tool(
      home,
      'attw',
      tarball,
      '--exclude-entrypoints',
      'dist/shadow-retarget.min.js',
      'dist/shadow-retarget.native.min.js',
    );
    assert.equal(status, 0, output);
  });

  it('is ES5, with source maps', () => {
    const scripts = fs
      .readdirSync(`${unpacked}/dist`, { recursive: true })
      .filter((name) => /^(cjs|esm|shadow).*\.m?js$/.test(name));
    assert.isAbove(scripts.length, 20);
    for (const name of scripts) {
      const code = fs.readFileSync(`${unpacked}/dist/${name}`, 'utf8');
      parse(code.replace(/^(import|export) .*/gm, ''), { ecmaVersion: 5 });
      assert.isArray(JSON.parse(fs.readFileSync(`${unpacked}/dist/${name}.map`)).sourcesContent);
    }
  });

  const IN_NODE = `const wasNeeded = [isNeeded(), isNeeded(window)].join(); install(window); ${DISPATCH_JS} console.log(window.seen, retarget(inner, window) === host, wasNeeded)`;
  const PROGRAMS = {
    'import.mjs': `import 'shadow-retarget'; import { install } from 'shadow-retarget/install';
      import { retarget } from 'shadow-retarget/ponyfill'; import { isNeeded } from 'shadow-retarget/needed';
      import { Window } from 'happy-dom';`,
    'require.cjs': `require('shadow-retarget'); const { install } = require('shadow-retarget/install');
      const { retarget } = require('shadow-retarget/ponyfill'); const { isNeeded } = require('shadow-retarget/needed');
      const { Window } = require('happy-dom');`,
  };
  for (const [name, imports] of Object.entries(PROGRAMS)) {
    it(`works by ${name}`, () => {
      writeFiles(home, { [name]: `${imports} const window = new Window(); ${IN_NODE}` });
      assert.equal(run(home, process.execPath, name), 'p true false,true\n');
    });
  }

  for (const [type, load] of [
    ['module', (name) => `await import('${name}')`],
    ['commonjs', (name) => `require('${name}')`],
  ]) {
    it(`the native entry repairs the window of a test, as ${type}`, () => {
      const program = `globalThis.window = new (${load('happy-dom')}).Window();
        const native = ${load('shadow-retarget/native')};
        ${DISPATCH_JS} console.log(window.seen, Object.keys(native).sort().join())`;
      const output = run(home, process.execPath, `--input-type=${type}`, '-e', program);
      assert.equal(output, 'p diagnose,install\n');
    });
  }

  it('the native entry brings the type of relatedTargets', () => {
    const compilerOptions = {
      module: 'node16',
      strict: true,
      noEmit: true,
      skipDefaultLibCheck: true,
      types: [],
    };
    writeFiles(home, {
      'native.mts': `import { diagnose, install } from 'shadow-retarget/native';
        export const repairs: string[] = install(window, { relatedTargets: true }).repairs;
        export const count: number = new Event('x').relatedTargets.length;
        // @ts-expect-error: there is no such status
        diagnose().filter(({ status }) => status === 'fine');`,
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['native.mts'] }),
    });
    assert.deepEqual(tool(home, 'tsc'), { status: 0, output: '' });
  });

  const TYPED = `import 'shadow-retarget';
    import { install, diagnose } from 'shadow-retarget/install';
    import { isNeeded } from 'shadow-retarget/needed';
    import { closestTarget, composedClosest, listenInside, retarget, setRelatedTargets } from 'shadow-retarget/ponyfill';
    export function main(window: Window & typeof globalThis & { seen?: string }) {
      const isWanted: boolean = isNeeded(window);
      const repairs: string[] = isWanted ? install(window).repairs : [];
      // @ts-expect-error: there is no such status
      diagnose(window).filter(({ status }) => status === 'fine');
      const stop: () => void = listenInside(window.document, 'click', (click) => {
        const link: HTMLAnchorElement | null = closestTarget(click, 'a');
        return click.button + (closestTarget<HTMLInputElement>(click, '.field')?.value ?? link?.href ?? '');
      }, { passive: true, once: true });
      stop();
      const form: HTMLFormElement | null = composedClosest(window.document.body, 'form');
      // @ts-expect-error: it always captures
      listenInside(window.document, 'ping', () => {}, { capture: false })();
      ${DISPATCH}
      const list: readonly (EventTarget | null)[] = setRelatedTargets(new window.Event('x'), [host]).relatedTargets;
      return [window.seen, repairs.length > 0, retarget(inner, window) === list[0]].join();
    }`;
  for (const [source, module, moduleResolution] of [
    ['typed.mts', 'node16', 'node16'],
    ['typed.cts', 'node16', 'node16'],
    ['bundler.mts', 'esnext', 'bundler'],
  ]) {
    it(`compiles by tsc, as ${source} with ${moduleResolution} resolution`, () => {
      const compilerOptions = {
        module,
        moduleResolution,
        strict: true,
        skipDefaultLibCheck: true,
        target: 'es2020',
        types: [],
      };
      writeFiles(home, {
        [source]: TYPED,
        'tsconfig.json': JSON.stringify({ compilerOptions, files: [source] }),
      });
      assert.deepEqual(tool(home, 'tsc'), { status: 0, output: '' });
      const program = `import { main } from './${source.replace(/ts$/, 'js')}'; import { Window } from 'happy-dom'; console.log(main(new Window()))`;
      assert.equal(
        run(home, process.execPath, '--input-type=module', '-e', program),
        'p,true,true\n',
      );
    });
  }
});

describe('in Chromium 64', () => {
  const browser = useBrowser('chromium64');
  const seen = () => browser.evaluate(() => window.seen);

  const bundlers = {
    async rollup(input) {
      const build = await rollup({ input, plugins: [nodeResolve({ browser: true }), terser()] });
      return (await build.generate({ format: 'iife' })).output[0].code;
    },
    async webpack(entry) {
      await runWebpack({ entry, target: ['web', 'es5'], output: { path: `${home}/built` } });
      return fs.readFileSync(`${home}/built/main.js`, 'utf8');
    },
  };
  for (const [name, bundle] of Object.entries(bundlers)) {
    it(`a ${name} build keeps the bare import, and drops unused helpers`, async () => {
      const imports =
        "import 'shadow-retarget'; import { deepTarget } from 'shadow-retarget/ponyfill'; window.used = deepTarget;";
      writeFiles(home, { 'page.mjs': imports + DISPATCH_JS });
      const code = await bundle(`${home}/page.mjs`);
      assert.match(code, SHADY_REPAIRS);
      assert.notMatch(code, /a Document or ShadowRoot|invocationTarget|an AbortSignal/);
      await browser.open([], `<script>${code}</script>`);
      assert.equal(await seen(), 'p');
    });

    it(`a ${name} build of the native entry installs, and has no repairs for ShadyDOM`, async () => {
      writeFiles(home, { 'page.mjs': `import 'shadow-retarget/native'; ${DISPATCH_JS}` });
      const code = await bundle(`${home}/page.mjs`);
      assert.notMatch(code, SHADY_REPAIRS);
      await browser.open([], `<script>${code}</script>`);
      assert.equal(await seen(), 'p');
    });
  }

  it('webpack 4 resolves every entry, to one copy without the DOMs for tests', async () => {
    const config = { mode: 'production', entry: './old.js', output: { path: `${home}/old` } };
    writeFiles(home, {
      'old.js': `import 'shadow-retarget/native';
        import 'shadow-retarget';
        import { diagnose } from 'shadow-retarget/install';
        import { isNeeded } from 'shadow-retarget/needed';
        import { retarget } from 'shadow-retarget/ponyfill';
        ${DISPATCH_JS}
        window.seen = [window.seen, isNeeded(), diagnose().length > 0, retarget(inner, window) === host].join();`,
      'build-old.cjs': `require(${JSON.stringify(installed('webpack-4'))})(${JSON.stringify(config)},
        (error, stats) => console.log(error || stats.compilation.errors.join() ||
          [...stats.compilation.fileDependencies].join()));`,
    });
    // It hashes with MD4.
    const { output } = execute(
      home,
      process.execPath,
      '--openssl-legacy-provider',
      'build-old.cjs',
    );
    assert.include(output, '/dist/esm/needed.mjs');
    assert.include(output, '/dist/esm/native.mjs');
    assert.notMatch(output, /Error|\/doms\/(happy-dom|jsdom)\/(?!absent)|\/dist\/cjs\//);
    await browser.open([], `<script>${fs.readFileSync(`${home}/old/main.js`)}</script>`);
    assert.equal(await seen(), 'p,true,true,true');
  });

  for (const file of ['dist/shadow-retarget.min.js', 'dist/shadow-retarget.native.min.js'])
    it(`${file} loads from a CDN by its integrity hash, under a strict policy`, async () => {
      const { unpkg, jsdelivr, version } = JSON.parse(fs.readFileSync(`${unpacked}/package.json`));
      assert.deepEqual([unpkg, jsdelivr], Array(2).fill('./dist/shadow-retarget.min.js'));
      const cdn = await serve(
        { '/': unpacked },
        { headers: { 'access-control-allow-origin': '*' } },
      );
      const site = await serve(
        {},
        {
          headers: {
            'content-security-policy': `default-src 'none'; script-src 'self' ${cdn.origin}`,
          },
        },
      );
      // The tag of the docs, with our two origins in place of a CDN and a site.
      const tag = blocks
        .flatMap(({ code }) => code.match(/<script[^>]*integrity=[^>]*><\/script>/g) ?? [])
        .find((one) => one.includes(`/shadow-retarget@${version}/${file}"`));
      async function seenWith(integrity) {
        const script = tag
          .replace(/https:[^"]*shadow-retarget@[^/]*/, cdn.origin)
          .replace(/sha384-[^"]*/, (documented) => integrity || documented);
        site.pages['/dispatch.js'] = DISPATCH_JS;
        site.pages['/page.html'] =
          `<!doctype html>${script}<body><script src="dispatch.js"></script>`;
        await browser.visit(`${site.origin}/page.html`);
        return seen();
      }
      try {
        assert.isString(tag, 'the docs have no tag for it');
        const built = fs.readFileSync(`${unpacked}/${file}.integrity`, 'utf8').trim();
        assert.include(tag, built, 'the docs have an old hash: run `npm run format`');
        assert.equal(await seenWith(), 'p');
        assert.deepEqual(browser.errors, []);
        assert.equal(
          await seenWith(`sha384-${'A'.repeat(64)}`),
          'b',
          'control: a wrong hash keeps it out',
        );
      } finally {
        cdn.close();
        site.close();
      }
    });
});

before(async () => {
  const { code } = blocks.find((block) => block.code.includes("await import('shadow-retarget')"));
  writeFiles(home, { 'lazy.mjs': `${code} ${DISPATCH_JS} window.isReady = true;` });
  await runWebpack({
    entry: `${home}/lazy.mjs`,
    target: ['web', 'es2017'],
    output: { path: `${home}/lazy`, publicPath: '/' },
  });
});

describeInChromiums('a page that asks isNeeded first', (browser, engine) => {
  it('downloads the polyfill only where it is needed', async () => {
    const site = await serve({ '/': `${home}/lazy` });
    site.pages['/page.html'] = '<!doctype html><body><script src="main.js"></script>';
    try {
      await browser.visit(`${site.origin}/page.html`);
      const { seen, hasLists, bytes } = await browser.evaluate(async () => {
        while (!window.isReady) await new Promise((resolve) => setTimeout(resolve, 10));
        const scripts = performance
          .getEntriesByType('resource')
          .filter(({ name }) => /js$/.test(name));
        return {
          seen: window.seen,
          hasLists: 'relatedTargets' in Event.prototype,
          bytes: scripts.map(({ decodedBodySize }) => decodedBodySize),
        };
      });
      const isOld = engine === 'chromium64';
      assert.deepEqual([seen, hasLists, bytes.length], ['p', isOld, isOld ? 2 : 1]);
      // Most of the first file is webpack's own loader.
      assert.isBelow(bytes[0], 9000);
      if (isOld) assert.isAbove(bytes[1], 5 * bytes[0]);
    } finally {
      site.close();
    }
  });
});

describe('the recipes for test runners', () => {
  const runners = {
    'vitest.config.mjs': ['vitest', 'run', 'button.test.mjs'],
    'jest.config.js': ['jest', 'slot.test.js'],
  };
  for (const [config, command] of Object.entries(runners)) {
    it(`${command[0]} passes with the setup line, and fails without it`, () => {
      writeFiles(home, filesOfDocs);
      const passing = tool(home, ...command);
      assert.equal(passing.status, 0, passing.output);
      assert.match(passing.output, /Tests:? +1 passed/);
      writeFiles(home, { [config]: filesOfDocs[config].replace(/.*setupFiles.*\n/, '') });
      assert.match(tool(home, ...command).output, /Tests:? +1 failed/);
    });
  }

  for (const environment of ['happy-dom', 'jsdom']) {
    it(`Vitest's global object stands for the window of ${environment}`, () => {
      writeFiles(home, {
        'vitest.config.mjs': `export default { test: { environment: '${environment}', setupFiles: ['shadow-retarget'] } }`,
        'window.test.mjs': `import { expect, test } from 'vitest';
          import { setRelatedTargets } from 'shadow-retarget/ponyfill';
          test('lists', () => {
            const host = document.body.appendChild(document.createElement('p'));
            const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('b'));
            const ping = (list) => setRelatedTargets(new Event('ping', { composed: true }), list);
            const seen = [];
            const listener = (event) => seen.push(event.relatedTargets[0].localName);
            window.addEventListener('ping', listener, true);
            inner.dispatchEvent(ping([host]));
            inner.dispatchEvent(ping([document.body]));
            window.dispatchEvent(ping([inner]));
            window.removeEventListener('ping', listener, true);
            window.dispatchEvent(ping([inner]));
            expect(seen).toEqual(['body', 'p']);
          });`,
      });
      const { status, output } = tool(home, 'vitest', 'run', 'window.test.mjs');
      assert.equal(status, 0, output);
    });
  }
});
