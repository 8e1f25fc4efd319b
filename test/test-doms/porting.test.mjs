// Runs examples/porting in both DOMs: whole, and with each piece of its set-up taken away.
import fs from 'node:fs';
import path from 'node:path';
import chai from 'chai';
import { EXAMPLE, installExample } from '../example.mjs';
import { execute, writeFiles } from '../support/outside.mjs';

const { assert } = chai;
const HOME = '.cache/porting/project';
const DOMS = ['happy-dom', 'jsdom'];

const namesIn = (folder, ending) =>
  fs
    .readdirSync(`${EXAMPLE}/${folder}`)
    .filter((name) => name.endsWith(ending))
    .map((name) => name.slice(0, -ending.length));
const TESTS = namesIn('test', '.test.mjs');

const IDLE_COMMANDS =
  'export function sendKeys() {} export { sendKeys as sendMouse, sendKeys as resetMouse };';
const PLAIN_TAB = `import { user } from './user.mjs';
  export const pressTab = () => user.keyboard('{Tab}');
  export const releaseTab = () => {};`;

/**
 * For each file of tests, the files to put in place of the piece that it shows. All of its tests
 * must then fail, in both DOMs.
 */
const LACKS = {
  ...Object.fromEntries(
    namesIn('setup', '.mjs').map((name) => [name, { [`setup/${name}.mjs`]: '' }]),
  ),
  keys: { 'commands/index.mjs': IDLE_COMMANDS },
  mouse: { 'commands/index.mjs': IDLE_COMMANDS },
  tab: { 'commands/tab.mjs': PLAIN_TAB },
};

/** Runs one file of tests, or all, and returns the titles of those that pass and fail. */
function runExample(dom, name = '') {
  const options = [`--environment=${dom}`, '--reporter=json', '--testTimeout=60000'];
  const vitest = path.resolve(HOME, 'node_modules/vitest/vitest.mjs');
  const { status, output } = execute(HOME, vitest, 'run', ...options, `test/${name}`);
  const { testResults } = JSON.parse(/^{.*/m.exec(output)?.[0] ?? assert.fail(output));
  const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
  const titles = (wanted) =>
    tests.filter(({ status }) => status === wanted).map(({ title }) => title);
  return {
    status,
    output,
    files: testResults.length,
    passed: titles('passed'),
    failed: titles('failed'),
  };
}

describe('the example of a ported suite', () => {
  // Vitest looks for a setup file from the folder above first, and would find the checkout's own.
  before(() => writeFiles(path.dirname(HOME), { 'package.json': '{ "private": true }' }));
  beforeEach(() => installExample(HOME));

  it('has a file of tests for each piece', () => {
    assert.sameMembers(TESTS, ['events', ...Object.keys(LACKS)]);
  });

  for (const dom of DOMS) {
    it(`passes in ${dom}`, () => {
      const { status, output, files } = runExample(dom);
      assert.deepEqual([status, files], [0, TESTS.length], output);
    });

    for (const [name, files] of Object.entries(LACKS)) {
      it(`fails each test of ${name} without that piece, in ${dom}`, () => {
        writeFiles(HOME, files);
        const { output, passed, failed } = runExample(dom, `${name}.test`);
        assert.deepEqual(passed, []);
        if (name === 'mocha') assert.include(output, 'context is not defined');
        else assert.isNotEmpty(failed, output);
      });
    }
  }

  it('fails its test of events without the line, in happy-dom', () => {
    const config = fs.readFileSync(`${HOME}/vitest.config.mjs`, 'utf8');
    writeFiles(HOME, { 'vitest.config.mjs': config.replace("'shadow-retarget',", '') });
    assert.lengthOf(runExample('happy-dom', 'events').failed, 1);
  });

  it('needs its corrections of element-internals-polyfill in happy-dom, and not in jsdom', () => {
    writeFiles(HOME, { 'setup/internals.mjs': "import 'element-internals-polyfill';" });
    const [happyDom, jsdom] = DOMS.map((dom) => runExample(dom, 'internals'));
    assert.deepEqual(happyDom.passed, ['a field gives its value to the form']);
    assert.deepEqual([jsdom.status, jsdom.passed.length], [0, 4]);
  });
});
