// Makes a Vitest project of Lion's tests, which are written for a browser.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { installLocked } from '../../scripts/install-locked.js';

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
const STUBS = {
  '@web/test-runner-commands': COMMANDS.map(
    (name) => `export function ${name}() { throw new Error('needs a real browser: ${name}'); }`,
  ).join('\n'),
  'chai-a11y-axe': `export const chaiA11yAxe = (chai) =>
    chai.Assertion.addMethod('accessible', async () => {});`,
};

const stubs = {
  name: 'stubs',
  setup({ onResolve, onLoad }) {
    const filter = new RegExp(`^(${Object.keys(STUBS).join('|')})$`);
    onResolve({ filter }, ({ path }) => ({ path, namespace: 'stub' }));
    onLoad({ filter, namespace: 'stub' }, ({ path }) => ({ contents: STUBS[path] }));
  },
};

/** Returns the names of the test files. */
export async function makeProject() {
  fs.mkdirSync(PACKAGES, { recursive: true });
  for (const file of ['package.json', 'package-lock.json']) {
    fs.copyFileSync(`test/lion/${file}`, `${PACKAGES}/${file}`);
  }
  installLocked(PACKAGES);

  fs.rmSync(PROJECT, { recursive: true, force: true });
  const files = fs
    .readdirSync(COMPONENTS, { recursive: true })
    .filter((name) => name.endsWith('.test.js') && !LEFT_OUT.test(name))
    .sort();
  await build({
    entryPoints: files.map((name) => path.resolve(COMPONENTS, name)),
    outbase: COMPONENTS,
    outdir: `${PROJECT}/tests`,
    bundle: true,
    splitting: true,
    // The package does not list the side effects of its tests' helpers.
    ignoreAnnotations: true,
    format: 'esm',
    plugins: [stubs],
    logLevel: 'error',
  });
  fs.writeFileSync(`${PROJECT}/package.json`, '{ "type": "module" }');
  for (const file of ['setup.mjs', 'vitest.config.mjs']) {
    fs.copyFileSync(`test/lion/${file}`, `${PROJECT}/${file}`);
  }
  for (const name of ['package.json', 'dist']) {
    fs.cpSync(name, `${PROJECT}/node_modules/shadow-retarget/${name}`, { recursive: true });
  }
  return files;
}
