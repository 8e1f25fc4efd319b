// For the setups whose DOM the polyfill does not know. Nothing is installed when these load.
import { assert } from 'chai';
import { changedSince, recordDescriptors } from '../model/descriptors.mjs';
import { library, win } from '../specs/context.mjs';

const named = (wanted) =>
  library
    .diagnose(win)
    .filter(({ status }) => status === wanted)
    .map(({ name }) => name);

/** happy-dom keeps the methods of its nodes on classes that the window does not show. */
function inheritedMembers() {
  const members = [];
  [win, win.document, win.document.body, new win.Event('ping')].forEach((sample) => {
    for (let at = Object.getPrototypeOf(sample); at; at = Object.getPrototypeOf(at)) {
      members.push(Object.getOwnPropertyDescriptors(at));
    }
  });
  return members;
}

describe('an unknown DOM', () => {
  let descriptors, inherited, namedBefore, installation;
  before(() => {
    descriptors = recordDescriptors(win);
    inherited = inheritedMembers();
    namedBefore = named('unrepairable');
    installation = library.install(win);
  });

  it('has no member changed by install', () => {
    // ShadyDOM keeps notes on the targets that it has seen.
    const isNote = (name) => /^(window|document)\.__/.test(name);
    assert.deepEqual(
      changedSince(win, descriptors).filter((name) => !isNote(name)),
      [],
    );
    assert.deepEqual(inheritedMembers(), inherited);
  });

  it('gets no repair, and is said to have none', () => {
    assert.deepEqual(installation.repairs, []);
    assert.deepEqual(named('repaired'), []);
  });

  it('is reported, before install and after', () => {
    assert.include(namedBefore, 'unknown-dom');
    assert.include(named('unrepairable'), 'unknown-dom');
  });
});
