// Builds earlier releases from git history, once, into the cache.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { buildSync } from 'esbuild';

/** Returns the path of a script that leaves the exports of `src/<entry>.ts` in `globalName`. */
export function buildRelease(commit, entry, globalName) {
  const file = `.cache/releases/${commit}-${entry}-${globalName}.js`;
  if (fs.existsSync(file)) return file;
  fs.mkdirSync('.cache/releases', { recursive: true });
  const folder = fs.mkdtempSync('.cache/releases/source-');
  execFileSync('tar', ['-xC', folder], { input: execFileSync('git', ['archive', commit, 'src']) });
  buildSync({
    entryPoints: [`${folder}/src/${entry}.ts`],
    outfile: `${folder}/built.js`,
    bundle: true,
    globalName,
    target: 'chrome64',
    tsconfigRaw: {},
    banner: { js: "'use strict';" },
  });
  // Another test may be reading it, so it appears whole.
  fs.renameSync(`${folder}/built.js`, file);
  fs.rmSync(folder, { recursive: true });
  return file;
}
