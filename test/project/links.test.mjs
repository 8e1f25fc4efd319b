// What the docs point to exists, and so does what the code says of the docs.
import fs from 'node:fs';
import path from 'node:path';
import chai from 'chai';
import { PAGES } from '../support/examples.mjs';

const { assert } = chai;

const read = (file) => fs.readFileSync(file, 'utf8');
const proseOf = (page) => read(page).replace(/^```[^]*?^```/gm, '');
const found = (pattern, text) => [...text.matchAll(pattern)].map((match) => match[1]);

const CODE = ['src', 'test', 'playground', 'bench', 'scripts']
  .flatMap((root) => fs.readdirSync(root, { recursive: true }).map((name) => `${root}/${name}`))
  .filter((file) => /\.(ts|m?js|html)$/.test(file) && !file.includes('node_modules'))
  .concat('eslint.config.mjs', 'rollup.config.js');

/** As GitHub makes them. */
const anchorsOf = (page) =>
  found(/^#+ (.*)/gm, proseOf(page)).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function resolves(page, link) {
  const [name, anchor] = link.split('#');
  const file = name ? path.join(path.dirname(page), name) : page;
  return fs.existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

describe('links', () => {
  it('control: a missing page or heading is caught', () => {
    const links = ['docs/limits.md#jsdom', '#support', 'docs/none.md', 'docs/limits.md#none'];
    assert.deepEqual(
      links.map((link) => resolves('README.md', link)),
      [true, true, false, false],
    );
  });

  for (const page of PAGES) {
    it(`resolve in ${page}`, () => {
      const links = found(/\]\((?!https:)([^)]*)\)/g, proseOf(page));
      assert.deepEqual(
        links.filter((link) => !resolves(page, link)),
        [],
      );
    });
  }

  it('lead from the README to every page', () => {
    assert.includeMembers(found(/\]\(([^)#]*)/g, proseOf('README.md')), PAGES.slice(1));
  });

  it('resolve from the code to the docs', () => {
    const mentions = CODE.filter((file) => !file.endsWith('/links.test.mjs')).flatMap((file) =>
      found(/\b(docs\/[\w-]+\.md(#[\w-]+)?)/g, read(file)).map((link) => ({ file, link })),
    );
    assert.isNotEmpty(mentions);
    assert.deepEqual(
      mentions.filter(({ link }) => !resolves('README.md', link)),
      [],
    );
  });

  it('name files and folders that exist, on the pages for contributors', () => {
    const text = proseOf('docs/architecture.md') + proseOf('docs/testing.md');
    const names = found(/`(\w[\w./-]*(\/|\.ts|\.m?js))`/g, text);
    assert.isNotEmpty(names);
    assert.deepEqual(
      names.filter((name) => !CODE.some((file) => `/${file}`.includes(`/${name}`))),
      [],
    );
  });
});
