// Prints the tables of docs/performance.md. Arguments narrow it to the rows whose names contain one.
/* global Bench */
import { createRequire } from 'node:module';
import os from 'node:os';
import { build } from 'esbuild';
import { serve } from '../scripts/server.js';
import { openBrowser } from '../test/engines/devtools.js';
import { provideEngines } from '../test/engines/provide.js';

const SHADY =
  '<script>ShadyDOM = { force: true }</script><script src="/node_modules/@webcomponents/webcomponentsjs/bundles/webcomponents-sd.js"></script>';
const OURS = '<script src="/dist/shadow-retarget.min.js"></script>';
const WORKLOADS = '<script src="/bench/workloads.js"></script>';
const ROWS = {
  'current Chromium': { engine: 'chromium', limits: [1.15, 1.15, 1.15, 1.5] },
  'Chromium 64': { engine: 'chromium64', limits: [2, 2, 2, 2] },
  ShadyDOM: { engine: 'chromium', base: SHADY, limits: [0.5, 0.33, 0.1, 2] },
  'happy-dom': { limits: [1.25, 1.25, 1.25, 2] },
};
const GROWTH_LIMIT = 15;

/** Runs in a page with two frames. Each frame runs its own copy of the workloads. */
async function measure(sides) {
  const results = { ratios: {}, growth: {} };
  for (const name of Object.keys(Bench.ratios)) {
    const timers = sides.map(({ Bench, win }) => Bench.prepare(win, Bench.ratios[name]));
    results.ratios[name] = await Bench.compare(timers, 41);
  }
  for (const name of Object.keys(Bench.growth)) {
    const growthIn = ({ Bench, win }) =>
      Bench.compare(
        Bench.growth[name].map((load) => Bench.prepare(win, load)),
        9,
      );
    results.growth[name] = [
      name === 'list' ? null : await growthIn(sides[0]),
      await growthIn(sides[1]),
    ];
  }
  return results;
}

async function inBrowser({ engine, base = '' }) {
  const server = await serve({ '/': '.' });
  server.pages['/base.html'] = `<!doctype html>${base}${WORKLOADS}<body>`;
  server.pages['/ours.html'] = `<!doctype html>${base}${OURS}${WORKLOADS}<body>`;
  server.pages['/top.html'] =
    `<!doctype html>${WORKLOADS}<iframe src="base.html"></iframe><iframe src="ours.html"></iframe>`;
  const browser = await openBrowser(engine);
  try {
    await browser.visit(`${server.origin}/top.html`);
    return await browser.evaluate(
      `() => (${measure})([frames[0], frames[1]].map((win) => ({ win, Bench: win.Bench })))`,
    );
  } finally {
    await browser.close();
    server.close();
  }
}

async function inHappyDom() {
  // Its windows share their prototypes, so the two sides need a copy of happy-dom each.
  const require = createRequire(import.meta.url);
  const outfile = '.cache/happy-dom-copy.cjs';
  await build({
    entryPoints: ['happy-dom'],
    bundle: true,
    platform: 'node',
    target: 'node20',
    outfile,
    logLevel: 'error',
  });
  const fresh = (file) => (delete require.cache[require.resolve(file)], require(file));
  const sides = [0, 1].map(() => ({
    win: new (fresh(`../${outfile}`).Window)(),
    ...fresh('./workloads.js'),
  }));
  sides[1].win.ShadowRetarget = require('shadow-retarget/ponyfill');
  require('shadow-retarget/install').install(sides[1].win);
  globalThis.Bench = sides[0].Bench;
  return measure(sides);
}

const row = (cells) => console.log(`| ${cells.join(' | ')} |`);
const table = (heads) => (console.log(), row(heads), row(heads.map(() => '---')));
const mark = (ratio, limit, digits) =>
  `${ratio.toFixed(digits)}${ratio > limit ? ` MISSES ${limit}` : ''}`;

const absent = provideEngines();
const wanted = process.argv.slice(2);
const results = [];
for (const [name, setup] of Object.entries(ROWS)) {
  if (
    absent.includes(setup.engine) ||
    (wanted.length && !wanted.some((part) => name.includes(part)))
  )
    continue;
  results.push({ name, ...setup, ...(await (setup.engine ? inBrowser(setup) : inHappyDom())) });
}

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
table(['With the polyfill, over', ...Object.keys(results[0].ratios)]);
for (const { name, ratios, limits } of results) {
  row([
    name,
    ...Object.values(ratios).map(
      ({ ratio, base }, index) =>
        `${mark(ratio, limits[index], 2)} (of ${(base / 1000).toFixed(2)} µs)`,
    ),
  ]);
}
table(['Cost of ten times the', ...Object.keys(results[0].growth)]);
for (const { name, growth } of results) {
  row([
    name,
    ...Object.values(growth).map(
      ([base, ours]) =>
        mark(ours.ratio, GROWTH_LIMIT, 1) + (base ? ` (${base.ratio.toFixed(1)})` : ''),
    ),
  ]);
}
