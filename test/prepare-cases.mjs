// Writes each set of random cases that some setup runs into .cache/test.
import fs from 'node:fs';
import { generate } from './model/generate.mjs';
import setups from './setups.js';

const OUT = '.cache/test';
const seed = Number(process.env.SEED || 584);

const sets = Object.values(setups).flatMap(({ trees, events }) =>
  events.map((kind) => `${trees}-${kind}`),
);
fs.mkdirSync(OUT, { recursive: true });
for (const set of new Set(sets)) {
  const [trees, events] = set.split('-');
  const cases = JSON.stringify({ seed, cases: generate(trees, events, seed) });
  const code = `(this.CASES = this.CASES || {}).${events} = JSON.parse(${JSON.stringify(cases)});`;
  fs.writeFileSync(`${OUT}/${set}.js`, code);
}
