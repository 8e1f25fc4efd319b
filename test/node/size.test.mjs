// Sizes after `gzip -9`, as docs/performance.md gives them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import terser from '@rollup/plugin-terser';
import chai from 'chai';
import { rollup } from 'rollup';

const gzipped = (input) => execFileSync('gzip', ['-9'], { input }).length;

describe('size', () => {
  const script = fs.readFileSync('dist/shadow-retarget.min.js', 'utf8');

  // An expected failure: once the limit is met, this fails, and the inner check must take its place.
  it('of the script still MISSES its limit of 8,000 bytes', () => {
    const size = gzipped(script);
    chai.assert.throws(() => chai.assert.isAtMost(size, 8000), chai.AssertionError);
  });

  it('of the script, which is over that limit, does not grow past 12,000 bytes', () => {
    chai.assert.isAtMost(gzipped(script), 12000);
  });

  it('of the script owes nothing to happy-dom', () => {
    const { sources } = JSON.parse(fs.readFileSync('dist/shadow-retarget.min.js.map', 'utf8'));
    chai.assert.include(sources.join(), 'shady-dom');
    chai.assert.notInclude(sources.join(), 'happy-dom');
  });

  it('of a bundle that imports only retarget is at most 500 bytes', async () => {
    fs.writeFileSync(
      '.cache/test/retarget.mjs',
      "export { retarget } from '../../dist/esm/ponyfill.mjs';",
    );
    const build = await rollup({
      input: '.cache/test/retarget.mjs',
      plugins: [terser({ module: true })],
    });
    chai.assert.isAtMost(gzipped((await build.generate({ format: 'es' })).output[0].code), 500);
  });
});
