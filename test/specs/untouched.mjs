import { assert } from 'chai';
import { changedSince, recordDescriptors } from '../model/descriptors.mjs';
import { isPhantom, library, page, setup, win } from './context.mjs';

export function describeUntouched() {
  // A hook of the root runs before any test has used the library.
  let atStart;
  before(() => {
    // jsdom leaves a note on the document when this is first read, as one spec does.
    void win.document.implementation;
    atStart = recordDescriptors(win);
  });

  describe('after all this use of the ponyfill', () => {
    it('no prototype or global has changed', () => {
      // ShadyDOM keeps notes on what it has seen, and on PhantomJS a target holds its listeners.
      const isNote = (name) =>
        (setup.shady && /\.__/.test(name)) || (isPhantom && /^(window|document)\.@/.test(name));
      assert.deepEqual(
        changedSince(win, atStart).filter((name) => !isNote(name)),
        [],
      );
      assert.notProperty(win.Event.prototype, 'relatedTargets');
    });

    it('an event without a list has no members of ours', () => {
      const { p, dom, listen } = page('p');
      const event = new win.Event('ping');
      const keys = () => Object.getOwnPropertyNames(event).filter((key) => key[0] !== '@');
      const before = keys();
      listen(p, 'ping', library.snapshot, true);
      dom.dispatch(p, event);
      assert.deepEqual(keys(), before);
    });
  });
}
