// The packages of package.json here, which live in the cache.
const fs = require('node:fs');
const { installLocked } = require('../../scripts/install-locked');

const FOLDER = '.cache/packages';

function providePackages() {
  fs.mkdirSync(FOLDER, { recursive: true });
  for (const file of ['package.json', 'package-lock.json']) {
    fs.copyFileSync(`${__dirname}/${file}`, `${FOLDER}/${file}`);
  }
  installLocked(FOLDER);
}

/** The folder of one of them, from the root of the checkout. */
const packagePath = (name) => `${FOLDER}/node_modules/${name}`;

module.exports = { packagePath, providePackages };
