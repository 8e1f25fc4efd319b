// Runs everything, two jobs at a time. Arguments narrow it to the jobs whose names contain one.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const { STALLED } = require('./engines/launch');
const { provideEngines } = require('./engines/provide');
const { providePackages } = require('./packages');
const setups = require('./setups');

const MOCHA = 'node_modules/.bin/mocha --reporter dot --timeout 120000';

function run(job, isRetry) {
  const { name, command, env } = job;
  const started = Date.now();
  const child = spawn(command, { shell: true, env: { ...process.env, NO_COLOR: '1', ...env } });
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

async function main() {
  const absent = provideEngines();
  providePackages();
  const wanted = process.argv.slice(2);
  const isWanted = ({ name }) => !wanted.length || wanted.some((part) => name.includes(part));

  const specJobs = Object.values(setups)
    .filter(({ engine }) => !absent.includes(engine))
    .map(({ name, dom, grep = '.' }) => ({
      name,
      command: dom ? `${MOCHA} --grep '${grep}' test/node-dom.js` : 'node_modules/.bin/karma start',
      env: { SETUP: name },
    }));
  const nodeJobs = fs
    .readdirSync('test/node')
    .filter((file) => file.endsWith('.test.mjs'))
    .map((file) => ({
      name: file.replace('.test.mjs', ''),
      command: `${MOCHA} test/node/${file}`,
    }));

  const stages = [
    [
      { name: 'build', command: 'npm run build && node test/prepare-bundles.mjs' },
      { name: 'cases', command: 'node test/prepare-cases.mjs' },
    ],
    [{ name: 'lint', command: 'npm run lint' }, ...nodeJobs, ...specJobs].filter(isWanted),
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
