// Runs Lion's own tests without the polyfill and with it, in happy-dom and jsdom, both bare and
// with the set-up of examples/porting. It fails if the polyfill loses a test in any of the four.
//
//   node test/lion/run.mjs                             all of them
//   node test/lion/run.mjs tabs form                   the files whose paths have one of these words
//   node test/lion/run.mjs --dom jsdom --set-up bare   one DOM, or one set-up (bare, ported)
//   node test/lion/run.mjs --workers 1
//
// Each run's results are in .cache/lion. Those without the polyfill are kept for the next time.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { unlessCurrent } from '../../scripts/unless-current.js';
import { EXAMPLE } from '../example.mjs';
import { makeProject, PROJECT } from './project.mjs';

const DOMS = ['happy-dom', 'jsdom'];

/** The files on which the results without the polyfill depend. */
const SETTINGS = [
  ...['package-lock.json', 'project.mjs', 'vitest.config.mjs'].map((name) => `test/lion/${name}`),
  ...['package-lock.json', 'vitest.config.mjs'].map((name) => `${EXAMPLE}/${name}`),
];
const SET_UPS = {
  bare: ['test/lion/bare.mjs', `${EXAMPLE}/setup/mocha.mjs`],
  ported: [`${EXAMPLE}/setup`, `${EXAMPLE}/commands`],
};

/** It passes only if two imports of translations end in one order, so it fails at random on either side. */
const RACE = 'DefaultSuccess correctly renders localized fieldName (label), even on locale changes';

const text = { type: 'string' };
const { values: options, positionals: words } = parseArgs({
  options: { dom: text, 'set-up': text, workers: text },
  allowPositionals: true,
});

function chosen(option, choices) {
  const value = options[option];
  if (value && !choices.includes(value)) throw new Error(`--${option} is ${choices.join(' or ')}.`);
  return value ? [value] : choices;
}

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const passesOf = (results) => Object.keys(results).filter((title) => results[title] === true);
const resultsOf = ({ dom, setUp }, side) =>
  `.cache/lion/${dom}-${setUp}-${side}${words.length ? '-some' : ''}.json`;

/** Writes, by each test's full name, `true` or what it failed with. */
function runSide({ dom, setUp, files }, side) {
  console.log(`Running ${files.length} files in ${dom}, ${setUp}, ${side} the polyfill`);
  const report = path.resolve(PROJECT, `${dom}-${setUp}-${side}.json`);
  const { stderr } = spawnSync(
    process.execPath,
    [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--config=lion.config.mjs',
      '--reporter=json',
      `--outputFile=${report}`,
      ...(options.workers ? [`--maxWorkers=${options.workers}`] : []),
      ...files.map((file) => `${setUp}/${file}`),
    ],
    {
      cwd: PROJECT,
      env: { ...process.env, DOM: dom, SET_UP: setUp, SIDE: side },
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  if (!fs.existsSync(report)) throw new Error(`Vitest wrote no report:\n${stderr}`);

  const results = {};
  for (const { name, message, assertionResults } of readJson(report).testResults) {
    const file = path.relative(`${PROJECT}/${setUp}`, name);
    if (!assertionResults.length) console.log(`  no test ran in ${file}: ${message}`);
    for (const { fullName, status, failureMessages } of assertionResults) {
      if ((status !== 'passed' && status !== 'failed') || fullName.endsWith(RACE)) continue;
      let title = `${file}: ${fullName}`;
      while (title in results) title += ' (again)';
      results[title] = status === 'passed' || failureMessages[0];
    }
  }
  fs.writeFileSync(resultsOf({ dom, setUp }, side), JSON.stringify(results, null, 2));
}

/** Runs both sides, prints the tests that are lost, and returns the counts. */
function compare(pair) {
  const { dom, setUp, files } = pair;
  const kept = resultsOf(pair, 'without');
  unlessCurrent(
    {
      stamp: `${kept}.hash`,
      files: [...SETTINGS, ...SET_UPS[setUp], kept],
      settings: [files, process.version],
    },
    () => runSide(pair, 'without'),
  );
  runSide(pair, 'with');

  const [unaided, aided] = ['without', 'with'].map((side) => readJson(resultsOf(pair, side)));
  const lost = passesOf(unaided).filter((title) => aided[title] !== true);
  for (const title of lost) console.log(`\nLost: ${title}\n${aided[title] ?? 'It did not run.'}`);
  return {
    dom,
    'set-up': setUp,
    tests: Object.keys({ ...unaided, ...aided }).length,
    without: passesOf(unaided).length,
    with: passesOf(aided).length,
    lost: lost.length,
  };
}

const doms = chosen('dom', DOMS);
const setUps = chosen('set-up', Object.keys(SET_UPS));
const files = (await makeProject()).filter(
  (file) => !words.length || words.some((word) => file.includes(word)),
);
if (!files.length) throw new Error(`No test file of Lion has ${words.join(' or ')} in its path.`);

const counts = doms.flatMap((dom) => setUps.map((setUp) => compare({ dom, setUp, files })));
console.table(counts);
if (counts.some(({ without, lost }) => lost || !without)) process.exitCode = 1;
