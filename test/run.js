// Runs the tests, two jobs at a time. The first argument says which:
//
//   quick  lint, types, and the specs on a few setups
//   rest   all the others, on the build that `quick` has made
//   all    both
//
// Further arguments narrow it to the jobs whose names contain one.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const { STALLED } = require('./engines/launch');
const { provideEngines } = require('./engines/provide');
const { locate } = require('./engines/sources');
const { providePackages } = require('./packages');
const setups = require('./setups');

const MOCHA = 'node_modules/.bin/mocha --reporter dot --timeout 120000';

function run(job, isRetry) {
  const { name, command, env, node } = job;
  const started = Date.now();
  const line = node ? `'${locate(node)}' ${command}` : command;
  const child = spawn(line, { shell: true, env: { ...process.env, NO_COLOR: '1', ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return new Promise((resolve) =>
    child.on('close', (status) => {
      // No spec has run, so a second try hides no failure of theirs.
      if (status === STALLED && !isRetry) {
        console.log(`again ${name}: ${output.trim()}`);
        return resolve(run(job, true));
      }
      const count = (word) => Number(new RegExp(`(\\d+) ${word}`).exec(output)?.[1] ?? 0);
      const passed = count('passing');
      const failed = count('failing') || (status === 0 ? 0 : 1);
      const seconds = Math.round((Date.now() - started) / 1000);
      console.log(
        `${failed ? 'FAIL' : 'ok  '} ${name} (${passed ? `${passed} tests, ` : ''}${seconds} s)`,
      );
      if (failed) console.log(output);
      resolve({ passed, failed, skipped: count('pending') });
    }),
  );
}

async function runAll(jobs) {
  const results = [];
  const waiting = [...jobs];
  const worker = async () => {
    while (waiting.length) results.push(await run(waiting.shift()));
  };
  await Promise.all([worker(), worker()]);
  return results;
}

function allJobs() {
  const nodeJobs = fs
    .readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith('.test.mjs'))
    .map((file) => ({ name: file.replace('.test.mjs', ''), command: `${MOCHA} test/${file}` }));
  const specJobs = Object.values(setups).map(({ name, engine, dom, isQuick, grep = '.' }) => ({
    name,
    engine,
    node: dom && engine,
    isQuick,
    command: dom ? `${MOCHA} --grep '${grep}' test/node-dom.js` : 'node_modules/.bin/karma start',
    env: { SETUP: name },
  }));
  return [{ name: 'lint', command: 'npm run lint', isQuick: true }, ...nodeJobs, ...specJobs];
}

async function main() {
  const [part, ...wanted] = process.argv.slice(2);
  const isInPart = ({ isQuick }) => part === 'all' || part === (isQuick ? 'quick' : 'rest');
  const isWanted = ({ name }) => !wanted.length || wanted.some((word) => name.includes(word));
  const jobs = allJobs().filter(isInPart).filter(isWanted);
  if (!jobs.length) throw new Error(`No job of "${part}" has such a name. Try npm run test:all.`);

  const isQuick = part === 'quick';
  const absent = provideEngines(isQuick ? jobs.flatMap(({ engine }) => engine ?? []) : undefined);
  if (!isQuick) providePackages();

  const build = { name: 'build', command: 'npm run build && node test/prepare-bundles.mjs' };
  const libraries = { name: 'libraries to test beside', command: 'node test/libraries.mjs' };
  const names = jobs.flatMap(({ env }) => env?.SETUP ?? []).join(' ');
  // The other tests read sets of their own choice.
  const cases = { name: 'cases', command: `node test/prepare-cases.mjs ${isQuick ? names : ''}` };
  const stages = [
    [...(part === 'rest' ? [] : [build]), cases, ...(isQuick ? [] : [libraries])],
    jobs.filter(({ engine }) => !absent.includes(engine)),
  ];
  const results = [];
  const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
  for (const stage of stages) {
    if (!total('failed')) results.push(...(await runAll(stage)));
  }

  if (absent.length) console.log(`Skipped, as this machine lacks them: ${absent.join(', ')}`);
  const failed = total('failed') + (process.env.CI === 'true' ? absent.length : 0);
  console.log(`${total('passed')} passed, ${failed} failed, ${total('skipped')} skipped`);
  process.exitCode = failed || !total('passed') ? 1 : 0;
}

main();
