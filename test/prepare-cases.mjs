// Writes each set of random cases that some setup runs into .cache/test.
import fs from 'node:fs';
import { unlessCurrent } from '../scripts/unless-current.js';
import { generate } from './model/generate.mjs';
import setups from './setups.js';

const OUT = '.cache/test';
const seed = Number(process.env.SEED || 584);

const wanted = Object.values(setups).flatMap(({ trees, events }) =>
  events.map((kind) => `${trees}-${kind}`),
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
const files = ['test/model', 'test/prepare-cases.mjs', 'package-lock.json', ...sets.map(fileOf)];
const settings = { seed, sets, varied: process.env.VARIED };
unlessCurrent({ stamp: '.cache/cases-hash', files, settings }, () => sets.forEach(write));
