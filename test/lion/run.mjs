// Runs Lion's own tests in happy-dom, without the polyfill and with it. It fails if one is lost.
//
//   node test/lion/run.mjs             all of them
//   node test/lion/run.mjs tabs form   those of the files whose paths have one of these words
//
// Each side's results are in .cache/lion. Those without the polyfill are kept for the next run.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { unlessCurrent } from '../../scripts/unless-current.js';
import { makeProject, PROJECT } from './project.mjs';

const SETTINGS = ['package-lock.json', 'project.mjs', 'setup.mjs', 'vitest.config.mjs'].map(
  (name) => `test/lion/${name}`,
);
const words = process.argv.slice(2);
const resultsOf = (side) => `.cache/lion/${side}${words.length ? '-some' : ''}.json`;

/** Writes, by each test's full name, `true` or what it failed with. */
function runSide(side, files) {
  console.log(`Running ${files.length} files ${side} the polyfill`);
  const report = path.resolve(PROJECT, `${side}.json`);
  const vitest = path.resolve('node_modules/vitest/vitest.mjs');
  const options = ['--reporter=json', `--outputFile=${report}`];
  const { stderr } = spawnSync(
    process.execPath,
    [vitest, 'run', ...options, ...files.map((file) => `tests/${file}`)],
    { cwd: PROJECT, env: { ...process.env, SIDE: side }, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (!fs.existsSync(report)) throw new Error(`Vitest wrote no report:\n${stderr}`);

  const results = {};
  for (const { name, message, assertionResults } of readJson(report).testResults) {
    const file = path.relative(`${PROJECT}/tests`, name);
    if (!assertionResults.length) console.log(`  no test ran in ${file}: ${message}`);
    for (const { fullName, status, failureMessages } of assertionResults) {
      if (status !== 'passed' && status !== 'failed') continue;
      let title = `${file}: ${fullName}`;
      while (title in results) title += ' (again)';
      results[title] = status === 'passed' || failureMessages[0];
    }
  }
  fs.writeFileSync(resultsOf(side), JSON.stringify(results, null, 2));
}

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const passesOf = (results) => Object.keys(results).filter((title) => results[title] === true);

const files = (await makeProject()).filter(
  (file) => !words.length || words.some((word) => file.includes(word)),
);
if (!files.length) throw new Error(`No test file of Lion has ${words.join(' or ')} in its path.`);

unlessCurrent(
  {
    stamp: `${resultsOf('without')}.hash`,
    files: [...SETTINGS, 'package-lock.json', resultsOf('without')],
    settings: [files, process.version],
  },
  () => runSide('without', files),
);
runSide('with', files);

const [unaided, aided] = ['without', 'with'].map((side) => readJson(resultsOf(side)));
const total = Object.keys({ ...unaided, ...aided }).length;
const lost = passesOf(unaided).filter((title) => aided[title] !== true);
for (const title of lost) console.log(`\nLost: ${title}\n${aided[title] ?? 'It did not run.'}`);
console.log(`
Of ${total} tests, ${passesOf(unaided).length} pass without the polyfill and ${passesOf(aided).length} with it. Lost: ${lost.length}.`);
if (lost.length || !passesOf(unaided).length) process.exitCode = 1;
