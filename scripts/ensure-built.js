// Builds, unless dist/ is up to date. For an install from a git URL, npm asks twice.
const { execSync } = require('node:child_process');
const { unlessCurrent } = require('./unless-current');

const files = [
  'src',
  'dist',
  'package.json',
  'package-lock.json',
  'rollup.config.js',
  'scripts/private-names.js',
  'tsconfig.json',
];

unlessCurrent({ stamp: '.cache/build-hash', files }, () =>
  execSync('npm run build', { stdio: 'inherit' }),
);
