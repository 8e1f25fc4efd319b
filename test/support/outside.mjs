// Gets the package as a user does, into a project outside the checkout.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '../packages/index.js';

export const CHECKOUT = process.cwd();

/** A package or program of the checkout's, from its own dependencies or else those of the tests. */
export const installed = (name) =>
  path.resolve([`node_modules/${name}`, packagePath(name)].find(fs.existsSync));

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Runs a program, and returns its exit status and all that it printed. */
export function execute(cwd, program, ...args) {
  const options = { cwd, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } };
  const { status, stdout, stderr } = spawnSync(program, args, options);
  return { status, output: stdout + stderr };
}

/** The same for one of the checkout's tools. */
export const tool = (cwd, name, ...args) => execute(cwd, installed(`.bin/${name}`), ...args);

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** A temporary folder, removed after the tests. Call it at the top level. */
export function scratch() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'shadow-retarget-')));
  after(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Copies the sources. To pack the checkout itself would rebuild `dist` under other tests. */
export function copySources(folder) {
  const files = run(CHECKOUT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\n').filter(fs.existsSync))
    fs.cpSync(file, path.join(folder, file));
}

/** Packs what is built already, without building again, and returns the tarball. */
export function packBuilt(folder) {
  copySources(folder);
  fs.cpSync('dist', `${folder}/dist`, { recursive: true });
  const manifest = JSON.parse(fs.readFileSync('package.json'));
  // `git-install.test.mjs` is the one to run this script.
  delete manifest.scripts.prepare;
  writeFiles(folder, { 'package.json': JSON.stringify(manifest) });
  return `${folder}/${run(folder, 'npm', 'pack', '--silent').trim()}`;
}

/** Makes a project that has installed `spec`, and can see some of the checkout's packages. */
export function project(folder, spec, linked) {
  writeFiles(folder, { 'package.json': '{ "private": true }' });
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', spec);
  for (const name of linked) {
    fs.symlinkSync(installed(name), `${folder}/node_modules/${name}`);
  }
}
