// Gets every engine that this machine can have, and names the rest.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { locate, sources } = require('./sources');

function installSystemPackages(packages) {
  const install = ['install', '-y', '-qq', '--no-install-recommends', ...packages];
  if (process.getuid?.() !== 0 || !fs.existsSync('/etc/debian_version')) {
    console.log(`On Debian, get the missing engines with:\n  sudo apt-get ${install.join(' ')}`);
    return;
  }
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', install, options);
}

/** Returns the names of the engines that could not be had. */
function provideEngines(names = Object.keys(sources)) {
  const missing = () => names.filter((name) => !locate(name));
  for (const name of names) sources[name].fetch?.();
  const packages = new Set(missing().flatMap((name) => sources[name].debian));
  if (packages.size) installSystemPackages([...packages]);
  return missing();
}

module.exports = { provideEngines };
