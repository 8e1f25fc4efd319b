import { assert } from 'chai';
import { isNeeded } from '../../dist/esm/needed.mjs';
import { changedSince, recordDescriptors } from '../model/descriptors.mjs';
import { setup, win } from './context.mjs';

describe('isNeeded', () => {
  const isCurrent = /^(chromium|firefox|webkitgtk)$/.test(setup.engine) && !setup.shady;
  const expected = !isCurrent && setup.dom !== 'jsdom';

  // The setups of the ponyfill have nothing installed, and the others have.
  it(`is ${expected}, and changes nothing`, () => {
    const before = recordDescriptors(win);
    assert.strictEqual(isNeeded(win), expected);
    assert.deepEqual(changedSince(win, before), []);
  });

  it('names a wrong argument', () => assert.throws(() => isNeeded({}), TypeError, 'window is not'));
});
