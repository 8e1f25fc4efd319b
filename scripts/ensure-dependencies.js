// Installs the development dependencies unless they match the lock file already.
const { execSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');

const STAMP = 'node_modules/.lock-hash';
const hash = createHash('sha256').update(fs.readFileSync('package-lock.json')).digest('hex');

if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, 'utf8') !== hash) {
  // No dependency needs its install script, and the caller builds next.
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
  fs.writeFileSync(STAMP, hash);
}
