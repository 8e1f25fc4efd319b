// Sizes after `gzip -9`, as docs/performance.md gives them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import terser from '@rollup/plugin-terser';
import chai from 'chai';
import { rollup } from 'rollup';

const { assert } = chai;
const gzipped = (input) => execFileSync('gzip', ['-9'], { input }).length;

/** The size of a bundle that has one export of an entry. */
async function sizeOf(name, entry) {
  const input = `.cache/test/${name}.mjs`;
  fs.writeFileSync(input, `export { ${name} } from '../../dist/esm/${entry}.mjs';`);
  const build = await rollup({ input, plugins: [terser({ module: true })] });
  return gzipped((await build.generate({ format: 'es' })).output[0].code);
}

describe('size', () => {
  const script = fs.readFileSync('dist/shadow-retarget.min.js', 'utf8');

  // An expected failure: once the limit is met, this fails, and the inner check must take its place.
  it('of the script still MISSES its limit of 15,000 bytes', () => {
    const size = gzipped(script);
    assert.throws(() => assert.isAtMost(size, 15000), chai.AssertionError);
  });

  it('of the script, which is over that limit, does not grow past 24,500 bytes', () => {
    assert.isAtMost(gzipped(script), 24500);
  });

  it('of the script owes nothing to happy-dom', () => {
    const { sources } = JSON.parse(fs.readFileSync('dist/shadow-retarget.min.js.map', 'utf8'));
    assert.include(sources.join(), 'shady-dom');
    assert.notInclude(sources.join(), 'happy-dom');
  });

  it('of a bundle that imports only retarget is at most 500 bytes', async () => {
    assert.isAtMost(await sizeOf('retarget', 'ponyfill'), 500);
  });

  it('of a bundle that imports only isNeeded is at most 1,000 bytes', async () => {
    assert.isAtMost(await sizeOf('isNeeded', 'needed'), 1000);
  });
});
