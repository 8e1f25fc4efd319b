const { execSync } = require('node:child_process');
const { unlessCurrent } = require('./unless-current');

/** Installs a folder's dependencies, unless they match its lock file already. */
function installLocked(folder) {
  const stamp = `${folder}/node_modules/.lock-hash`;
  unlessCurrent({ stamp, files: [`${folder}/package-lock.json`] }, () =>
    // No dependency needs its install script, and the caller builds next.
    execSync('npm ci --include=dev --ignore-scripts', { cwd: folder, stdio: 'inherit' }),
  );
}

module.exports = { installLocked };
