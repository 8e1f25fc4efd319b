// What docs/architecture.md promises of the folders. ESLint holds the direction of imports.
import fs from 'node:fs';
import path from 'node:path';
import chai from 'chai';
import { diagnose } from 'shadow-retarget/install';
import { scratch, tool, writeFiles } from '../support/outside.mjs';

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

/** The source files that a file imports or exports from, types included. */
const importsOf = (file) =>
  [...fs.readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)'/g)].map(([, source]) => {
    const base = path.join(path.dirname(file), source);
    return [`${base}.ts`, `${base}/index.ts`].find(fs.existsSync);
  });

function findCircle(root) {
  const cleared = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    const circle = importsOf(file)
      .map((other) => visit(other, [...trail, file]))
      .find(Boolean);
    cleared.add(file);
    return circle;
  }
  return sourcesIn(root)
    .map((file) => visit(file, []))
    .find(Boolean);
}

describe('the layout', () => {
  for (const [dom, mention] of [
    ['shady-dom', /shady/i],
    ['happy-dom', /happy/i],
  ]) {
    it(`lets ${dom} be deleted, with its lines in the list of DOMs`, () => {
      const source = compileAfter(dom, (root) => {
        fs.rmSync(`${root}/doms/${dom}`, { recursive: true });
        edit(`${root}/doms/index.ts`, (text) =>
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
        'repairs/sample.ts': `import type { Repair } from '../doms/adapter';
          export const sample: Repair = {
            probe: ({ window }) => 'sample' in window,
            configure: ({ views }) => void views.follow.push(({ type }) => type === 'sample'),
          };`,
      });
      edit(`${root}/repairs/index.ts`, (text) =>
        `import { sample } from './sample';\n${text}`.replace(
          /\];\n$/,
          "defect('sample', 'A sample.', sample)];",
        ),
      );
    });
  });

  it('has no circle of imports', () => {
    assert.isUndefined(findCircle('src'));
    const circle = { 'a.ts': "import type { B } from './b';", 'b.ts': "export * from './a';" };
    fs.mkdirSync(`${folder}/circle`);
    writeFiles(`${folder}/circle`, circle);
    assert.lengthOf(findCircle(`${folder}/circle`), 3, 'control');
  });

  it("names each shared record by the Standard, or by the docs' short table", () => {
    const table = fs.readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| \*\*(.+?)\*\*/gm);
    const terms = [...table].map(([, term]) => term.toLowerCase());
    assert.isAtMost(terms.length, 20);
    // The Standards' words, and those of any program.
    const plain = `listener options dispatch item invocation event callback handler value target
      rules known test flat entry erasure check access methods win kind repairs installing`;
    const known = [...terms, ...plain.split(/\s+/)];
    const words = ['src/delivery', 'src/listeners', 'src/lists']
      .flatMap(sourcesIn)
      .concat('src/core/records.ts', 'src/core/dom.ts', 'src/core/tree.ts', 'src/doms/adapter.ts')
      .flatMap((file) => [
        ...fs.readFileSync(file, 'utf8').matchAll(/^(?:export )?(?:interface|type) (\w+)/gm),
      ])
      .flatMap(([, name]) => name.split(/(?=[A-Z])/).map((word) => word.toLowerCase()));
    assert.includeMembers(words, ['turn', 'sentinel', 'realm']);
    assert.deepEqual(
      words.filter((word) => !known.includes(word) && !/^(list|given)$/.test(word)),
      [],
    );
  });

  it('says host only of a shadow host', () => {
    assert.deepEqual(
      filesThatMatch('src', /\b(interface|type) \w*Host\b|\bhost\.(window|engine|events)\b/),
      [],
    );
  });

  it('has tests by subject, apart from what they share, and no folder of more than 25 files', () => {
    const entries = fs.readdirSync('test', { recursive: true, withFileTypes: true });
    const folders = {};
    for (const entry of entries.filter((one) => one.isFile()))
      (folders[entry.parentPath] ??= []).push(entry.name);
    const isTest = (name) => name.endsWith('.test.mjs');
    for (const [name, files] of Object.entries(folders)) {
      assert.isAtMost(files.length, 25, name);
      if (files.some(isTest))
        assert.deepEqual(
          files.filter((file) => !isTest(file)),
          [],
          name,
        );
    }
  });

  it('keeps one record for each dispatch, in one list', () => {
    const lists =
      /^(const|let) \w+\b.*\b(Dispatch|Delivery)\b.*= (\[\]|.*weakMap)|weakMap<(Dispatch|Delivery)/m;
    const files = ['src/delivery', 'src/listeners', 'src/views'].flatMap((room) =>
      filesThatMatch(room, lists),
    );
    assert.deepEqual(files, ['src/views/dispatch.ts']);
  });

  it('keeps the names of defects out of delivery/, listeners/ and views/', () => {
    const names = diagnose()
      .map(({ name }) => name)
      .filter((name) => name.includes('-'));
    const mention = new RegExp(`['\`](${names.join('|')})['\`]`);
    assert.isNotEmpty(filesThatMatch('src/repairs', mention));
    assert.deepEqual(
      ['src/delivery', 'src/listeners', 'src/views'].flatMap((room) =>
        filesThatMatch(room, mention),
      ),
      [],
    );
  });
});
