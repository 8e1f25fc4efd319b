// Writes the specs, and what they load, into .cache/test as ES5 bundles.
import fs from 'node:fs';
import { rollup } from 'rollup';
import ts from 'typescript';

const OUT = '.cache/test';

async function bundle(input, file, name = 'Specs') {
  const build = await rollup({ input, external: ['chai'] });
  const { output } = await build.generate({ format: 'iife', name, globals: { chai: 'chai' } });
  const compilerOptions = { target: 'ES5', allowJs: true };
  const { outputText } = ts.transpileModule(output[0].code, { compilerOptions });
  // The compiler's helpers must not become globals.
  const exported = output[0].exports.length ? `this.${name} = ${name};` : '';
  fs.writeFileSync(`${OUT}/${file}`, `(function () {${outputText}${exported}}).call(this);`);
}

fs.mkdirSync(OUT, { recursive: true });
await bundle('test/specs/index.mjs', 'specs.js');
await bundle('test/harm/index.mjs', 'harm.js');
await bundle('test/harm/record.mjs', 'harm-record.js', 'Harm');
await bundle('test/invariants/index.mjs', 'invariants.js');
await bundle('test/invariants/record.mjs', 'invariants-record.js', 'Harm');
await bundle('test/harm/unknown-dom.mjs', 'unknown-dom.js');
await bundle('test/model/uninstalled.mjs', 'uninstalled.js', 'ShadowRetarget');
await bundle('test/model/in-page.mjs', 'in-page.js', 'InPage');
