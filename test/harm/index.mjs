// The standing test for harm. Each behaviour runs in a window without the polyfill and in one with
// it, and must log the same in both, unless the difference is the repair of a named defect.
import { assert } from 'chai';
import { setup, win } from '../specs/context.mjs';
import { assertUnharmed } from './compare.mjs';
import { recordSide } from './sides.mjs';
import { topics } from './topics.mjs';

const wanted = [];
const sides = {};

// In a hook of the root, as it must come before any install: happy-dom's windows share prototypes.
before(recordSide('bare', wanted, sides));

describe('no harm is done to', () => {
  before(recordSide('aided', wanted, sides));

  it('a page that has the polyfill on one side only', () => {
    assert.isUndefined(sides.bare.diagnosis);
    assert.notInclude(
      sides.aided.diagnosis.map(({ status }) => status),
      'present',
    );
  });

  Object.keys(topics).forEach((topic) =>
    Object.keys(topics[topic]).forEach((title) => {
      const behaviour = topics[topic][title];
      if (behaviour.needs && !behaviour.needs(win, setup)) return;
      const index = wanted.push([topic, title]) - 1;
      it(`${topic}: ${title}`, () => {
        const { bare, aided } = sides;
        assertUnharmed(behaviour, bare.results[index], aided.results[index], aided.diagnosis);
      });
    }),
  );
});
