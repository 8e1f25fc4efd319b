const { execSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');

/** Installs a folder's dependencies, unless they match its lock file already. */
function installLocked(folder) {
  const stamp = `${folder}/node_modules/.lock-hash`;
  const lock = fs.readFileSync(`${folder}/package-lock.json`);
  const hash = createHash('sha256').update(lock).digest('hex');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === hash) return;
  // No dependency needs its install script, and the caller builds next.
  execSync('npm ci --include=dev --ignore-scripts', { cwd: folder, stdio: 'inherit' });
  fs.writeFileSync(stamp, hash);
}

module.exports = { installLocked };
