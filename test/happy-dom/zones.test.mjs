// The test for harm beside zone.js, as Angular's suites have it. Each runner gets two files, since
// Jest and vmThreads keep happy-dom, with the first file's patches, for the second.
import fs from 'node:fs';
import chai from 'chai';
import { Window } from 'happy-dom';
import { assertUnharmed } from '../harm/compare.mjs';
import { topics } from '../harm/topics.mjs';
import { describeInProjects, expectVersion, vitest } from '../support/happy-dom-projects.mjs';
import { installed, tool, writeFiles } from '../support/outside.mjs';

const { assert } = chai;

const ORDERS = {
  alone: ['./zone.cjs'],
  first: ['./zone.cjs', 'shadow-retarget'],
  second: ['shadow-retarget', './zone.cjs'],
};

const sample = new Window();
/** These projects have no server to load from. */
const BEHAVIOURS = Object.entries(topics)
  .filter(([topic]) => topic !== 'loading')
  .flatMap(([topic, byTitle]) => Object.keys(byTitle).map((title) => [topic, title]))
  .filter(([topic, title]) => topics[topic][title].needs?.(sample, { dom: 'happy-dom' }) ?? true);

/** By target, what its listeners hear of each of a few events. It is written into the test files. */
function useZones({ document, Event, AbortController, Zone }, window) {
  const targets = {
    element: document.body.appendChild(document.createElement('p')),
    document,
    window,
  };
  const logs = {};
  for (const [name, target] of Object.entries(targets)) {
    for (const capture of [false, true]) {
      const log = (logs[name + (capture ? ', capturing' : '')] = []);
      const [f, g, h] = ['f', 'g', 'h'].map((id) => () => log.push(`${id} ${Zone.current.name}`));
      const add = (listener, options) =>
        target.addEventListener('zoned', listener, { capture, ...options });
      const send = () => (
        targets.element.dispatchEvent(new Event('zoned', { bubbles: true })),
        log.push('|')
      );
      const [first, last] = [new AbortController(), new AbortController()];
      add(f, { signal: first.signal });
      Zone.current.fork({ name: 'forked' }).run(() => add(g));
      add(h, { signal: last.signal });
      first.abort();
      send();
      last.abort();
      send();
      add(f, { once: true });
      send();
      target.removeEventListener('zoned', g, capture);
      send();
    }
  }
  return logs;
}

const HEARD = 'g h | g | g f | |';
const withoutZones = (log) => log.map((line) => line[0]).join(' ');

function testFile(version, imports) {
  return `${imports}
    test('records', async () => {
      ${expectVersion(version)}
      const bundle = {};
      new Function(fs.readFileSync('harm-record.txt', 'utf8')).call(bundle);
      // With a listener, Vitest leaves the errors of the behaviours alone.
      window.addEventListener('error', () => {});
      const results = await new Promise((done) => bundle.Harm.record(window, ${JSON.stringify(BEHAVIOURS)}, done));
      const record = { results, zones: (${useZones})(window, window), diagnosis: diagnose(window) };
      // The runners choose which file comes first.
      const number = fs.existsSync(process.env.RUNNER + '-1.json') ? 2 : 1;
      fs.writeFileSync(process.env.RUNNER + '-' + number + '.json', JSON.stringify(record));
    }, 60000);`;
}

function recordAll(home, version) {
  const zoneJs = version.startsWith('15.') ? 'zone.js-0.15.1' : 'zone.js';
  fs.copyFileSync(`${installed(zoneJs)}/bundles/zone.umd.js`, `${home}/zone.cjs`);
  fs.copyFileSync('.cache/test/harm-record.js', `${home}/harm-record.txt`);
  for (const number of [1, 2]) {
    writeFiles(home, {
      [`vitest${number}.test.mjs`]: testFile(
        version,
        `import fs from 'node:fs'; import { diagnose } from 'shadow-retarget/install';`,
      ),
      [`jest${number}.test.js`]: testFile(
        version,
        `const fs = require('node:fs'); const { diagnose } = require('shadow-retarget/install'); process.env.RUNNER = RUNNER;`,
      ),
    });
  }
  let output = '';
  for (const [order, setupFiles] of Object.entries(ORDERS)) {
    const common = {
      environment: 'happy-dom',
      include: ['vitest*.test.mjs'],
      globals: true,
      setupFiles,
    };
    const projects = ['forks', 'vmThreads'].map((pool) => ({
      test: { ...common, name: pool, pool, env: { RUNNER: `${pool}-${order}` } },
    }));
    output += vitest(home, { projects, maxWorkers: 1, minWorkers: 1 }).output;
    const config = {
      testEnvironment: '@happy-dom/jest-environment',
      setupFiles,
      transform: {},
      globals: { RUNNER: `Jest-${order}` },
    };
    output += tool(
      home,
      'jest',
      '--runInBand',
      `--config=${JSON.stringify(config)}`,
      'jest.\\.test',
    ).output;
  }
  return output;
}

describeInProjects((home, version) => {
  let output;
  before(function () {
    this.timeout(300000);
    output = recordAll(home, version);
  });

  function recordOf(name) {
    assert(fs.existsSync(`${home}/${name}.json`), `${name} has left no record:\n${output}`);
    return JSON.parse(fs.readFileSync(`${home}/${name}.json`));
  }

  for (const runner of ['forks', 'vmThreads', 'Jest']) {
    for (const order of ['first', 'second']) {
      it(`under ${runner}, with zone.js loaded ${order}, each file is repaired and unharmed`, () => {
        for (const number of [1, 2]) {
          const [bare, aided] = ['alone', order].map((each) =>
            recordOf(`${runner}-${each}-${number}`),
          );
          const left = aided.diagnosis.filter(({ status }) => !/^(repaired|absent)$/.test(status));
          assert.deepEqual(
            left.map(({ name }) => name),
            [],
            `file ${number}`,
          );
          // zone.js by itself breaks a file reader, and lets the error of a handleEvent out.
          assert.isAtMost(bare.results.filter(({ failure }) => failure).length, 2, 'zone.js alone');
          const harms = BEHAVIOURS.flatMap(([topic, title], index) => {
            if (bare.results[index].failure) return [];
            try {
              assertUnharmed(
                topics[topic][title],
                bare.results[index],
                aided.results[index],
                aided.diagnosis,
              );
              return [];
            } catch ({ message }) {
              return `${topic}: ${title}\n${message}`;
            }
          });
          assert.equal(harms.length, 0, `file ${number}: ${harms.join('\n')}\n`);
          for (const [target, log] of Object.entries(aided.zones)) {
            assert.equal(withoutZones(log), HEARD, `file ${number}, ${target}`);
            if (withoutZones(bare.zones[target]) === HEARD)
              assert.deepEqual(log, bare.zones[target], `file ${number}, ${target}`);
          }
        }
      });
    }
  }
});
