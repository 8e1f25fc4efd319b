// The packed tarball leaves happy-dom out of a browser's bundle, and keeps it for test runners that
// only resolve as a browser does.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import chai from 'chai';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import {
  execute,
  installed,
  packBuilt,
  project,
  scratch,
  tool,
  writeFiles,
} from '../support/outside.mjs';

const { assert } = chai;
const webpack = createRequire(import.meta.url)(installed('webpack'));
const folder = scratch();
const home = `${folder}/project`;

before(() => {
  project(home, packBuilt(`${folder}/sources`), ['happy-dom', '@happy-dom', 'vitest']);
  writeFiles(home, {
    'page.mjs': `import 'shadow-retarget';
      import * as install from 'shadow-retarget/install';
      import * as native from 'shadow-retarget/native';
      import * as needed from 'shadow-retarget/needed';
      import * as ponyfill from 'shadow-retarget/ponyfill';
      window.used = [install, native, needed, ponyfill];`,
  });
});

describe("a browser's bundle of every entry", () => {
  const input = `${home}/page.mjs`;
  /** Each gives the files that it has read. */
  const bundlers = {
    async esbuild() {
      const options = { entryPoints: [input], bundle: true, write: false, metafile: true };
      return Object.keys(
        (await esbuild.build({ ...options, platform: 'browser' })).metafile.inputs,
      );
    },
    Rollup: async () =>
      (await rollup({ input, plugins: [nodeResolve({ browser: true })] })).watchFiles,
    async webpack() {
      const output = { path: `${home}/built` };
      const stats = await promisify(webpack)({ mode: 'none', entry: input, target: 'web', output });
      assert.isFalse(stats.hasErrors(), stats.toString());
      return [...stats.compilation.modules].map(({ resource }) => resource);
    },
    async Vite() {
      const build = { write: false, minify: false, rollupOptions: { input } };
      return (await vite.build({ root: home, logLevel: 'error', build })).output[0].moduleIds;
    },
  };

  for (const [name, filesOf] of Object.entries(bundlers)) {
    it(`by ${name} has ShadyDOM but no happy-dom, and one copy of the rest`, async () => {
      const files = (await filesOf()).join('\n');
      assert.include(files, '/dist/esm/doms/shady-dom/');
      assert.notMatch(files, /\/doms\/(happy-dom|jsdom)\/(?!absent)|\/dist\/cjs\//);
    });
  }
});

/** It uses three entries. The helper has to know happy-dom to find the slot. */
const TEST = `test('is repaired', () => {
  const host = document.body.appendChild(document.createElement('p'));
  const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('slot'));
  const child = host.appendChild(document.createElement('b'));
  let seen;
  document.addEventListener('ping', (event) => (seen = [event.target, ...event.relatedTargets]));
  inner.dispatchEvent(setRelatedTargets(new Event('ping', { bubbles: true, composed: true }), [child]));
  expect(seen.map((node) => node.localName)).toEqual(['p', 'b']);
  expect(composedContains(inner, child)).toBe(true);
  expect(diagnose().find(({ name }) => name === 'retargeting').status).toBe('repaired');
});`;
const IMPORTS = `import 'shadow-retarget';
  import { diagnose } from 'shadow-retarget/install';
  import { composedContains, setRelatedTargets } from 'shadow-retarget/ponyfill';`;
const REQUIRES = IMPORTS.replace(/import ('.*')/, 'require($1)').replace(
  /import (.*) from ('.*')/g,
  'const $1 = require($2)',
);

describe('with the browser condition', () => {
  it('Vitest is repaired, whether it inlines the package or not', () => {
    // The second is what Svelte's plugin sets.
    const resolvers = [
      { conditions: ['browser'] },
      { conditions: ['module', 'browser'], mainFields: ['browser', 'module'] },
    ];
    const projects = resolvers.flatMap((resolve, index) =>
      [[], ['shadow-retarget']].map((inline) => ({
        resolve,
        test: {
          name: `${index} ${inline}`,
          environment: 'happy-dom',
          include: ['vitest.test.mjs'],
          server: { deps: { inline } },
        },
      })),
    );
    writeFiles(home, {
      'vitest.config.mjs': `export default ${JSON.stringify({ test: { projects } })}`,
      'vitest.test.mjs': `import { expect, test } from 'vitest'; ${IMPORTS} ${TEST}`,
    });
    const { status, output } = tool(home, 'vitest', 'run');
    assert.equal(status, 0, output);
    assert.match(output, /Tests +4 passed/);
  });

  it('Jest is repaired, by require and by import', () => {
    const config = {
      testEnvironment: '@happy-dom/jest-environment',
      testEnvironmentOptions: { customExportConditions: ['browser'] },
      testMatch: ['**/jest.test.*'],
      transform: {},
    };
    writeFiles(home, {
      'jest.config.json': JSON.stringify(config),
      'jest.test.cjs': `${REQUIRES} ${TEST}`,
      'jest.test.mjs': `${IMPORTS} ${TEST}`,
    });
    const jest = fs.realpathSync(installed('.bin/jest'));
    const { status, output } = execute(
      home,
      process.execPath,
      '--experimental-vm-modules',
      jest,
      '-i',
    );
    assert.equal(status, 0, output);
    assert.match(output, /Tests: +2 passed/);
  });
});
