// Prints the tables of docs/performance.md.
//
//   node bench/run.mjs [--profile] [part of a row's name…] [workload…]
//
// With --profile it prints, in their place, where the side with the polyfill spends its time.
/* global Bench */
import { createRequire } from 'node:module';
import os from 'node:os';
import { provideEngines } from '../test/engines/provide.js';
import { providePackages } from '../test/packages/index.js';
import { run as timeCustomElements } from './custom-elements.mjs';
import { run as timeListenInside } from './listen-inside.mjs';
import { buildReadableScript, printProfile } from './profile.mjs';
import { browserStage, happyDomStage } from './stages.mjs';

const { ratios, growth } = createRequire(import.meta.url)('./workloads.js').Bench;

const ROWS = {
  'current Chromium': { engine: 'chromium' },
  'Chromium 79': { engine: 'chromium79' },
  'Chromium 64': { engine: 'chromium64' },
  // Shoelace does not run on it.
  'Chromium 56': { engine: 'chromium56', without: ['page'] },
  ShadyDOM: { engine: 'chromium', shady: true },
  // By itself it takes many minutes over these.
  'happy-dom': { without: ['slotted', 'unslotted', 'moved in'] },
};

/**
 * These get windows of their own. The other workloads each have a type of event to themselves, but
 * `fired` and `checkboxes` must use click; and a closed root, once seen, may change what the polyfill does for all.
 */
const ALONE = ['fired', 'closed', 'slotted', 'checkboxes', 'page'];

/** These choose their own stages, and print their own tables. */
const OWN_TABLES = { 'custom elements': timeCustomElements, listenInside: timeListenInside };

// The next seven run on the stage.

function timeRatio(sides, name) {
  const timers = sides.map(({ Bench, win }) => Bench.prepare(win, Bench.ratios[name]));
  return sides[0].Bench.compare(timers, 41);
}

async function timePage(sides) {
  const timers = await Promise.all(sides.map(({ Bench, win }) => Bench.preparePage(win)));
  return sides[0].Bench.compare(timers, 41, [1, 1]);
}

const exercisePage = async ([, { Bench, win }]) => Bench.exercise(await Bench.preparePage(win), 1);

async function timeGrowth([base, ours], name) {
  // A second run in the same task would lengthen the very thing that `fired` varies.
  const counts = name === 'fired' ? [1, 1] : undefined;
  function growthIn({ Bench, win }) {
    const timers = Bench.growth[name].map((workload) => Bench.prepare(win, workload));
    return Bench.compare(timers, 9, counts);
  }
  return {
    base: name.startsWith('list ') || name === 'list' ? null : await growthIn(base),
    ours: await growthIn(ours),
  };
}

function timeInstall(script) {
  const timers = ['plain.html', 'empty.html'].map((url) => Bench.prepareInstall(url, script));
  return Bench.compare(timers, 21, [1, 1]);
}

function exercise([, { Bench, win }], name) {
  return Bench.exercise(Bench.prepare(win, Bench.ratios[name] || Bench.growth[name][1]));
}

const exerciseInstall = (script) => Bench.exercise(Bench.prepareInstall('empty.html', script), 1);

function parseArguments(args) {
  const allRows = Object.keys(ROWS);
  const allWorkloads = [
    ...new Set([
      ...Object.keys({ ...ratios, ...growth }),
      'page',
      'install',
      ...Object.keys(OWN_TABLES),
    ]),
  ];
  const parts = args.filter((arg) => arg !== '--profile' && !allWorkloads.includes(arg));
  const unknown = parts.find((part) => !allRows.some((row) => row.includes(part)));
  if (unknown) {
    console.error(`"${unknown}" is none of: ${[...allRows, ...allWorkloads].join(', ')}`);
    process.exit(2);
  }
  const rows = allRows.filter((row) => parts.some((part) => row.includes(part)));
  const workloads = allWorkloads.filter((name) => args.includes(name));
  return {
    rows: rows.length ? rows : allRows,
    workloads: workloads.length ? workloads : allWorkloads,
    isProfile: args.includes('--profile'),
  };
}

async function measure(stage, workloads) {
  const result = { ratios: {}, growth: {} };
  const shared = workloads.filter((name) => !ALONE.includes(name));
  const alone = workloads.filter((name) => ALONE.includes(name)).map((name) => [name]);
  for (const group of [shared, ...alone]) {
    await stage.reset();
    for (const name of group) {
      if (name in ratios) result.ratios[name] = await stage.run(timeRatio, name);
      if (name === 'page' && stage.isBrowser) result.ratios.page = await stage.run(timePage);
      if (name in growth) result.growth[name] = await stage.run(timeGrowth, name);
    }
  }
  if (workloads.includes('install')) result.install = await stage.runWithScript?.(timeInstall);
  return result;
}

async function profile(stage, workloads, row) {
  for (const name of workloads) {
    const title = `${row}, ${name}`;
    await stage.reset();
    if (!stage.isBrowser && (name === 'page' || name === 'install')) continue;
    const actions = {
      page: () => stage.run(exercisePage),
      install: () => stage.runWithScript(exerciseInstall),
    };
    await printProfile(title, stage, actions[name] ?? (() => stage.run(exercise, name)));
  }
}

function printTable(title, columns, results, cell) {
  if (!columns.length || !results.length) return;
  const heads = [title, ...columns];
  const body = results.map((result) => [result.row, ...columns.map((name) => cell(result, name))]);
  console.log();
  for (const cells of [heads, heads.map(() => '---'), ...body])
    console.log(`| ${cells.join(' | ')} |`);
}

function printTables(results, workloads) {
  const columns = (table) => Object.keys(table).filter((name) => workloads.includes(name));
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
  printTable(
    'With the polyfill, over',
    columns({ ...ratios, page: true }),
    results,
    (result, name) => {
      if (!result.ratios[name]) return '';
      const { ratio, base } = result.ratios[name];
      return `${ratio.toFixed(2)} (of ${(base / 1000).toFixed(2)} µs)`;
    },
  );
  printTable('Cost of ten times the', columns(growth), results, (result, name) => {
    if (!result.growth[name]) return '';
    const { base, ours } = result.growth[name];
    return ours.ratio.toFixed(1) + (base ? ` (${base.ratio.toFixed(1)})` : '');
  });
  const installs = results.filter(({ install }) => install);
  printTable('Running the script on', ['install'], installs, ({ install, shady }) => {
    const { ratio, base, ours } = install;
    const ms = (time) => `${(time / 1e6).toFixed(1)} ms`;
    return ms(ours) + (shady ? `, ${ratio.toFixed(2)} (of ${ms(base)})` : '');
  });
}

const { rows, workloads, isProfile } = parseArguments(process.argv.slice(2));
const absent = provideEngines();
providePackages();
const script = isProfile ? await buildReadableScript() : 'dist/shadow-retarget.min.js';
const results = [];
const staged = workloads.filter((name) => !(name in OWN_TABLES));
for (const row of staged.length ? rows : []) {
  const setup = ROWS[row];
  if (absent.includes(setup.engine)) continue;
  const possible = staged.filter((name) => !setup.without?.includes(name));
  const stage = await (setup.engine ? browserStage(setup, script) : happyDomStage());
  try {
    if (isProfile) await profile(stage, possible, row);
    else results.push({ row, ...setup, ...(await measure(stage, possible)) });
  } finally {
    await stage.close();
  }
}
if (!isProfile) {
  printTables(results, staged);
  for (const name of workloads) await OWN_TABLES[name]?.();
}
