// What spares the build and the random cases a second making. A wrong skip would pack stale files.
import fs from 'node:fs';
import chai from 'chai';
import { unlessCurrent } from '../../scripts/unless-current.js';
import { scratch, writeFiles } from '../support/outside.mjs';

const { assert } = chai;
const folder = scratch();

describe('unlessCurrent', () => {
  /** Returns whether it made the output. */
  function ask(settings) {
    let hasMade = false;
    const files = [`${folder}/input`, `${folder}/output`];
    unlessCurrent({ stamp: `${folder}/cache/stamp`, files, settings }, () => {
      hasMade = true;
      writeFiles(folder, { output: 'made' });
    });
    return hasMade;
  }

  beforeEach(() => {
    fs.rmSync(folder, { recursive: true });
    writeFiles(folder, { 'input/deep/a': 'a' });
    assert.deepEqual([ask(), ask()], [true, false]);
  });

  for (const [title, change] of Object.entries({
    'an input changes': () => writeFiles(folder, { 'input/deep/a': 'b' }),
    'an input is renamed': () => fs.renameSync(`${folder}/input/deep/a`, `${folder}/input/deep/b`),
    'the output changes': () => writeFiles(folder, { output: 'edited' }),
    'the output is gone': () => fs.rmSync(`${folder}/output`),
  })) {
    it(`makes it again when ${title}`, () => {
      change();
      assert.isTrue(ask());
    });
  }

  it('makes it again for other settings', () => assert.isTrue(ask({ seed: 1 })));
});
