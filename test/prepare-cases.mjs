// Writes into .cache/test the sets of random cases that the named setups run, or all of them.
import fs from 'node:fs';
import { unlessCurrent } from '../scripts/unless-current.js';
import { generate } from './model/generate.mjs';
import setups from './setups.js';

const OUT = '.cache/test';
const seed = Number(process.env.SEED || 584);

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(setups);
const wanted = names.flatMap((name) =>
  setups[name].events.map((kind) => `${setups[name].trees}-${kind}`),
);
const sets = [...new Set(wanted)];
const fileOf = (set) => `${OUT}/${set}.js`;

function write(set) {
  const [trees, events] = set.split('-');
  const cases = JSON.stringify({ seed, cases: generate(trees, events, seed) });
  const code = `(this.CASES = this.CASES || {}).${events} = JSON.parse(${JSON.stringify(cases)});`;
  fs.writeFileSync(fileOf(set), code);
}

fs.mkdirSync(OUT, { recursive: true });
// The cases owe nothing to the source, so most runs can use those of the last.
const settings = { seed, varied: process.env.VARIED };
for (const set of sets) {
  const files = ['test/model', 'test/prepare-cases.mjs', 'package-lock.json', fileOf(set)];
  unlessCurrent({ stamp: `${OUT}/${set}.hash`, files, settings }, () => write(set));
}
