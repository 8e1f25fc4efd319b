// Finds where the time goes, with the DevTools profiler.
import path from 'node:path';
import { build } from 'esbuild';

const SHOWN = 20;

/** The minifier takes the functions' names away, so profiles use a script that keeps them. */
export async function buildReadableScript() {
  const outfile = '.cache/readable.js';
  await build({
    entryPoints: ['dist/esm/index.mjs'],
    bundle: true,
    globalName: 'ShadowRetarget',
    target: 'chrome64',
    outfile,
    logLevel: 'error',
  });
  return outfile;
}

/** Prints the functions that took the most time themselves while `action` ran. */
export async function printProfile(title, { send }, action) {
  await send('Profiler.enable');
  await send('Profiler.setSamplingInterval', { interval: 200 });
  await send('Profiler.start');
  await action();
  const { profile } = await send('Profiler.stop');

  // A function has a node for each stack that it was found on.
  const hits = new Map();
  let total = 0;
  for (const { callFrame, hitCount = 0 } of profile.nodes) {
    const { functionName, url, lineNumber } = callFrame;
    if (functionName === '(idle)') continue;
    const place = url ? `  ${path.basename(url)}:${lineNumber + 1}` : '';
    const name = (functionName || '(anonymous)') + place;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
    total += hitCount;
  }
  console.log(`\n${title}`);
  for (const [name, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, SHOWN))
    console.log(`${((count / total) * 100).toFixed(1).padStart(6)}%  ${name}`);
}
