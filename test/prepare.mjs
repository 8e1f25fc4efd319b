// Writes what the specs load into .cache/test: the random `cases`, and ES5 `bundles`.
// An argument names the one to write.
import fs from 'node:fs';
import { rollup } from 'rollup';
import ts from 'typescript';
import { generate } from './model/generate.mjs';
import { bundleLibraries } from './libraries.mjs';
import setups from './setups.js';

const OUT = '.cache/test';
const seed = Number(process.env.SEED || 584);

async function bundle(input, file, name = 'Specs') {
  const build = await rollup({ input, external: ['chai'] });
  const { output } = await build.generate({ format: 'iife', name, globals: { chai: 'chai' } });
  const compilerOptions = { target: 'ES5', allowJs: true };
  const { outputText } = ts.transpileModule(output[0].code, { compilerOptions });
  // The compiler's helpers must not become globals.
  const exported = output[0].exports.length ? `this.${name} = ${name};` : '';
  fs.writeFileSync(`${OUT}/${file}`, `(function () {${outputText}${exported}}).call(this);`);
}

async function writeBundles() {
  await bundle('test/specs/index.mjs', 'specs.js');
  await bundle('test/harm/index.mjs', 'harm.js');
  await bundle('test/harm/record.mjs', 'harm-record.js', 'Harm');
  await bundle('test/harm/unknown-dom.mjs', 'unknown-dom.js');
  await bundle('test/model/uninstalled.mjs', 'uninstalled.js', 'ShadowRetarget');
  await bundle('test/model/in-page.mjs', 'in-page.js', 'InPage');
  await bundleLibraries(OUT);
}

function writeCases() {
  const sets = Object.values(setups).flatMap(({ trees, events }) =>
    events.map((kind) => `${trees}-${kind}`),
  );
  for (const set of new Set(sets)) {
    const [trees, events] = set.split('-');
    const cases = JSON.stringify({ seed, cases: generate(trees, events, seed) });
    const code = `(this.CASES = this.CASES || {}).${events} = JSON.parse(${JSON.stringify(cases)});`;
    fs.writeFileSync(`${OUT}/${set}.js`, code);
  }
}

const [part] = process.argv.slice(2);
fs.mkdirSync(OUT, { recursive: true });
if (part !== 'cases') await writeBundles();
if (part !== 'bundles') writeCases();
