// Builds, unless dist/ is what this script last built from the same files. For an install from a git
// URL, npm asks twice.
const { execSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');

const STAMP = '.cache/build-hash';
const SETTINGS = ['package.json', 'package-lock.json', 'rollup.config.js', 'tsconfig.json'];

function hashOfBuild() {
  const hash = createHash('sha256');
  function add(name) {
    hash.update(`\0${name}\0`);
    if (fs.statSync(name).isFile()) hash.update(fs.readFileSync(name));
    else for (const entry of fs.readdirSync(name).sort()) add(`${name}/${entry}`);
  }
  [...SETTINGS, 'src', 'dist'].filter(fs.existsSync).forEach(add);
  return hash.digest('hex');
}

if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, 'utf8') !== hashOfBuild()) {
  execSync('npm run build', { stdio: 'inherit' });
  fs.mkdirSync('.cache', { recursive: true });
  fs.writeFileSync(STAMP, hashOfBuild());
}
