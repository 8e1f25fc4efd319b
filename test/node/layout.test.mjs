// What docs/architecture.md promises of the folders. ESLint holds the direction of imports.
import fs from 'node:fs';
import chai from 'chai';
import { diagnose } from 'shadow-retarget/install';
import { scratch, tool, writeFiles } from './outside.mjs';

const { assert } = chai;
const folder = scratch();

const sourcesIn = (root) =>
  fs
    .readdirSync(root, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${root}/${name}`);
const filesThatMatch = (root, pattern) =>
  sourcesIn(root).filter((file) => pattern.test(fs.readFileSync(file, 'utf8')));

/** Copies the source, lets `change` at it, and checks that it still compiles. */
function compileAfter(name, change) {
  const copy = `${folder}/${name}`;
  fs.cpSync('src', `${copy}/src`, { recursive: true });
  fs.cpSync('tsconfig.json', `${copy}/tsconfig.json`);
  change(`${copy}/src`);
  assert.deepEqual(tool(copy, 'tsc'), { status: 0, output: '' });
  return `${copy}/src`;
}

const edit = (file, change) => fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')));

describe('the layout', () => {
  for (const [dom, mention] of [
    ['shady-dom', /shady/i],
    ['happy-dom', /happy/i],
  ]) {
    it(`lets ${dom} be deleted, with its lines in the list of hosts`, () => {
      const source = compileAfter(dom, (root) => {
        fs.rmSync(`${root}/hosts/${dom}`, { recursive: true });
        edit(`${root}/hosts/index.ts`, (text) =>
          text
            .split('\n')
            .filter((line) => !mention.test(line))
            .join('\n'),
        );
      });
      assert.deepEqual(filesThatMatch(source, mention), []);
    });
  }

  it('takes a new defect as one file, and its entry in the list', () => {
    compileAfter('repair', (root) => {
      writeFiles(root, {
        'repairs/sample.ts': `import type { Repair } from './repair';
          export const sample: Repair = {
            name: 'sample',
            description: 'A sample.',
            probe: ({ window }) => 'sample' in window,
            configure: ({ views }) => void views.follow.push(({ type }) => type === 'sample'),
          };`,
      });
      edit(`${root}/repairs/index.ts`, (text) =>
        `import { sample } from './sample';\n${text}`.replace(/\];\n$/, 'sample];'),
      );
    });
  });

  it('keeps the names of defects out of listeners/ and views/', () => {
    const names = diagnose()
      .map(({ name }) => name)
      .filter((name) => name.includes('-'));
    const mention = new RegExp(`['\`](${names.join('|')})['\`]`);
    assert.isNotEmpty(filesThatMatch('src/repairs', mention));
    assert.deepEqual(
      ['src/listeners', 'src/views'].flatMap((room) => filesThatMatch(room, mention)),
      [],
    );
  });
});
