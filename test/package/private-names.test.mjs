// The scripts have short names for the properties of our own records, and for no others.
import fs from 'node:fs';
import { parse } from 'acorn';
import chai from 'chai';
import { privateNames } from '../../scripts/private-names.js';
import { packagePath } from '../packages/index.js';
import { scratch, writeFiles } from '../support/outside.mjs';

const { assert } = chai;
const folder = scratch();

/** The names after a dot, and the keys of object literals. */
function propertiesOf(file) {
  const names = new Set();
  JSON.stringify(
    parse(fs.readFileSync(file, 'utf8'), {
      ecmaVersion: 'latest',
      sourceType: file.endsWith('.mjs') ? 'module' : 'script',
    }),
    (_, node) => {
      if (node?.computed === false) names.add((node.property ?? node.key).name);
      return node;
    },
  );
  return names;
}

describe('private names', () => {
  it('leave out whatever may meet other code', () => {
    writeFiles(folder, {
      'entry.ts': `interface Inner { deepInResult: number }
        interface Result { inResult: Inner }
        interface Theirs { asserted: Nested }
        interface Nested { deepInAsserted: number }
        interface Marked extends Event { onTheirObject?: number }
        interface Ours { onlyOurs: number; nodeType: number; quoted: number; inDictionary: number }
        const dictionary: Record<string, number> = { inDictionary: 1 };
        export function run(): Result {
          const ours: Ours = { onlyOurs: 1, nodeType: 1, quoted: 1, inDictionary: 1 };
          const marked: Marked = new Event('quoted');
          const { asserted } = JSON.parse('') as Theirs;
          return { inResult: { deepInResult: [ours, marked, asserted, dictionary].length } };
        }`,
    });
    assert.deepEqual(privateNames([`${folder}/entry.ts`]), ['onlyOurs']);
  });

  it('that the script has lost are none of ShadyDOM or zone.js', () => {
    const script = 'dist/shadow-retarget.min.js';
    const inScript = propertiesOf(script);
    const lost = JSON.parse(fs.readFileSync(`${script}.map`, 'utf8'))
      .sources.filter((source) => source.startsWith('../src/'))
      .map((source) => source.replace('../src', 'dist/esm').replace(/ts$/, 'mjs'))
      .filter((file) => fs.existsSync(file))
      .flatMap((file) => [...propertiesOf(file)])
      .filter((name) => !inScript.has(name));
    assert.include(lost, 'isInstalled');
    for (const library of [
      'node_modules/@webcomponents/webcomponentsjs/bundles/webcomponents-sd.js',
      `${packagePath('zone.js')}/bundles/zone.umd.js`,
    ]) {
      const theirs = propertiesOf(library);
      assert.deepEqual([...new Set(lost.filter((name) => theirs.has(name)))], [], library);
    }
  });
});
