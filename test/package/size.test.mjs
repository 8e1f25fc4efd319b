// Each bundle of docs/size.md is made here, and may be no larger than that page says.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import chai from 'chai';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { CHECKOUT, scratch, writeFiles } from '../support/outside.mjs';

const { assert } = chai;
const SCRIPT = 'dist/shadow-retarget.min.js';
const NATIVE_SCRIPT = 'dist/shadow-retarget.native.min.js';

/** A figure that is too high by more than this share misleads too. */
const SLACK = 0.05;

const home = scratch();
fs.mkdirSync(`${home}/node_modules`);
fs.symlinkSync(CHECKOUT, `${home}/node_modules/shadow-retarget`);

/** Rollup would otherwise parse every module for each row. */
let cache;

const BUNDLERS = {
  async esbuild(input) {
    const options = { entryPoints: [input], bundle: true, minify: true, write: false };
    return (await build({ ...options, platform: 'browser' })).outputFiles[0].text;
  },
  async Rollup(input) {
    const bundle = await rollup({
      input,
      cache,
      plugins: [nodeResolve({ browser: true }), terser()],
    });
    cache = bundle.cache;
    return (await bundle.generate({ format: 'iife' })).output[0].code;
  },
};

/** The rows of the page's table, each with the figure under the name of each bundler. */
function documentedRows() {
  const [heads, , ...rows] = fs
    .readFileSync('docs/size.md', 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split('|').map((cell) => cell.trim().replaceAll('`', '')));
  const figure = (cells, head) => Number(cells[heads.indexOf(head)].replace(',', ''));
  return rows.map((cells) => ({ name: cells[1], figureOf: (head) => figure(cells, head) }));
}

function programFor(name) {
  if (name.startsWith('import')) return name;
  const entry = name === 'isNeeded' ? 'needed' : 'ponyfill';
  return `import { ${name} } from 'shadow-retarget/${entry}'; window.used = ${name};`;
}

function assertSize(code, documented) {
  const size = execFileSync('gzip', ['-9'], { input: code }).length;
  assert.isAtMost(size, documented, 'docs/size.md promises less');
  assert.isAtLeast(size, documented * (1 - SLACK), 'docs/size.md is out of date');
}

describe('size', () => {
  const rows = documentedRows();

  it('is given for the polyfill, and for each function that stands alone', async () => {
    const METHODS = /EventListener$|^dispatchEvent$/;
    const helpers = Object.keys(await import('shadow-retarget/ponyfill'));
    assert.includeMembers(
      rows.map(({ name }) => name),
      [
        "import 'shadow-retarget'",
        "import 'shadow-retarget/native'",
        'isNeeded',
        ...helpers.filter((name) => !METHODS.test(name)),
      ],
    );
  });

  for (const { name, figureOf } of rows) {
    for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
      it(`of ${name}, by ${bundler}`, async () => {
        writeFiles(home, { 'page.mjs': programFor(name) });
        assertSize(await bundle(`${home}/page.mjs`), figureOf(bundler));
      });
    }
  }

  const sourcesOf = (script) => JSON.parse(fs.readFileSync(`${script}.map`, 'utf8')).sources.join();

  for (const script of [SCRIPT, NATIVE_SCRIPT]) {
    it(`of ${script}`, () => {
      const sentence = new RegExp(`${script}\` is\\s([\\d,]+)\\sbytes`);
      const [, figure] = sentence.exec(fs.readFileSync('docs/size.md', 'utf8'));
      assertSize(fs.readFileSync(script), Number(figure.replace(',', '')));
    });

    it(`of ${script} owes nothing to the DOMs for tests`, () => {
      assert.include(sourcesOf(script), 'doms/native/');
      assert.notMatch(sourcesOf(script), /(happy-dom|jsdom)\/(?!absent)/);
    });
  }

  it("of the native script owes nothing to ShadyDOM's repairs, or to the helpers", () => {
    for (const left of [/shady-dom\/(?!arrival|internals)/, /helpers\//]) {
      assert.match(sourcesOf(SCRIPT), left);
      assert.notMatch(sourcesOf(NATIVE_SCRIPT), left);
    }
  });
});
