// Projects that have the packed tarball, a happy-dom and the test runners.
import fs from 'node:fs';
import {
  CHECKOUT,
  execute,
  installed,
  packBuilt,
  project,
  scratch,
  writeFiles,
} from './outside.mjs';

/** The packages of the newest happy-dom, and of the oldest that is repaired. */
const VERSIONS = [
  {
    'happy-dom': installed('happy-dom'),
    '@happy-dom/jest-environment': installed('@happy-dom/jest-environment'),
    '@happy-dom/global-registrator': installed('@happy-dom/global-registrator'),
  },
  {
    'happy-dom': installed('happy-dom-15.11.7'),
    '@happy-dom/jest-environment': installed('jest-environment-15.11.7'),
    '@happy-dom/global-registrator': installed('global-registrator-15.11.7'),
  },
];

function makeProject(home, tarball, packages) {
  project(home, tarball, []);
  fs.mkdirSync(`${home}/node_modules/@happy-dom`);
  for (const [name, path] of Object.entries(packages))
    fs.symlinkSync(path, `${home}/node_modules/${name}`);
  for (const name of ['@ariakit', '@shoelace-style', '@testing-library', 'lit'])
    fs.symlinkSync(installed(name), `${home}/node_modules/${name}`);
  // It takes the happy-dom beside its own files, so a link would not do.
  fs.cpSync(installed('vitest'), `${home}/node_modules/vitest`, { recursive: true });
}

export function vitest(home, test, ...files) {
  writeFiles(home, { 'vitest.config.mjs': `export default ${JSON.stringify({ test })}` });
  return execute(home, `${home}/node_modules/vitest/vitest.mjs`, 'run', ...files);
}

/** Code that fails if a runner has found the other happy-dom. Version 15 calls itself 0.0.0. */
export function expectVersion(version) {
  const agent = `HappyDOM/${version.startsWith('15.') ? '0.0.0' : version}`;
  return `if (!window.navigator.userAgent.endsWith('${agent}')) throw Error(window.navigator.userAgent);`;
}

/** Calls `describeOne` with the folder and the version of each project. Call it at the top level. */
export function describeInProjects(describeOne) {
  const folder = scratch();
  let tarball;
  before(() => {
    tarball = packBuilt(`${folder}/sources`);
    // Each project finds here what it does not have itself.
    fs.symlinkSync(`${CHECKOUT}/node_modules`, `${folder}/node_modules`);
  });
  for (const packages of VERSIONS) {
    const { version } = JSON.parse(fs.readFileSync(`${packages['happy-dom']}/package.json`));
    const home = `${folder}/${version}`;
    describe(`happy-dom ${version}`, () => {
      before(() => makeProject(home, tarball, packages));
      describeOne(home, version);
    });
  }
}
