// Makes a Vitest project of Lion's tests, which are written for a browser.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { installLocked } from '../../scripts/install-locked.js';
import { installExample } from '../example.mjs';

const PACKAGES = '.cache/lion';
const COMPONENTS = `${PACKAGES}/node_modules/@lion/ui/components`;
export const PROJECT = `${PACKAGES}/project`;

/** These load files by URL, or need scoped registries. */
const LEFT_OUT = /^localize\/|^icon\/|ScopedElementsMixin/;

const COMMANDS = [
  'sendKeys',
  'selectOption',
  'setViewport',
  'getSnapshot',
  'getSnapshotConfig',
  'saveSnapshot',
];
const NO_COMMANDS = COMMANDS.map(
  (name) => `export function ${name}() { throw new Error('needs a real browser: ${name}'); }`,
).join('\n');
const NO_AXE = `export const chaiA11yAxe = (chai) =>
  chai.Assertion.addMethod('accessible', async () => {});`;

/** An esbuild plugin that gives a package this source. */
const stub = (name, contents) => ({
  name,
  setup({ onResolve, onLoad }) {
    const filter = new RegExp(`^${name}$`);
    onResolve({ filter }, ({ path }) => ({ path, namespace: 'stub' }));
    onLoad({ filter, namespace: 'stub' }, () => ({ contents }));
  },
});

/** One that leaves a package out, and imports this file for it. */
const redirect = (name, file) => ({
  name,
  setup({ onResolve }) {
    const filter = new RegExp(`^${name}$`);
    onResolve({ filter }, () => ({ path: pathToFileURL(file).href, external: true }));
  },
});

/** What stands for web-test-runner's commands in each set-up. */
const COMMANDS_OF = {
  bare: stub('@web/test-runner-commands', NO_COMMANDS),
  ported: redirect('@web/test-runner-commands', `${PROJECT}/commands/index.mjs`),
};

/** Bundles the tests into a folder for each set-up, and returns the names of the files. */
export async function makeProject() {
  fs.mkdirSync(PACKAGES, { recursive: true });
  for (const file of ['package.json', 'package-lock.json']) {
    fs.copyFileSync(`test/lion/${file}`, `${PACKAGES}/${file}`);
  }
  installLocked(PACKAGES);
  installExample(PROJECT);
  fs.copyFileSync('test/lion/bare.mjs', `${PROJECT}/bare.mjs`);
  fs.copyFileSync('test/lion/vitest.config.mjs', `${PROJECT}/lion.config.mjs`);

  const files = fs
    .readdirSync(COMPONENTS, { recursive: true })
    .filter((name) => name.endsWith('.test.js') && !LEFT_OUT.test(name))
    .sort();
  for (const [setUp, commands] of Object.entries(COMMANDS_OF)) {
    await build({
      entryPoints: files.map((name) => path.resolve(COMPONENTS, name)),
      outbase: COMPONENTS,
      outdir: `${PROJECT}/${setUp}`,
      bundle: true,
      splitting: true,
      // The package does not list the side effects of its tests' helpers.
      ignoreAnnotations: true,
      format: 'esm',
      plugins: [commands, stub('chai-a11y-axe', NO_AXE)],
      logLevel: 'error',
    });
  }
  return files;
}
