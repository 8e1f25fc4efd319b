// The standing test for harm. Each behaviour runs in a window without the polyfill and in one with
// it, and must log the same in both, unless the difference is the repair of a named defect.
/* global RECORD_IN_NODE */
import { assert } from 'chai';
import { doc, setup, win } from '../specs/context.mjs';
import { assertUnharmed } from './compare.mjs';
import { topics } from './topics.mjs';

/** karma.conf.js writes the two pages. Each starts to record while it loads. */
function recordInFrame(side, wanted, callback) {
  const frame = doc.createElement('iframe');
  frame.wanted = wanted;
  frame.onRecorded = (results) => {
    const { ShadowRetarget } = frame.contentWindow;
    const diagnosis = ShadowRetarget && ShadowRetarget.diagnose();
    const copy = JSON.parse(JSON.stringify({ results, diagnosis }));
    setTimeout(() => {
      doc.body.removeChild(frame);
      win.focus();
      callback(copy);
    }, 0);
  };
  frame.src = `/base/.cache/test/${setup.name}-${side}.html`;
  doc.body.appendChild(frame);
}

const wanted = [];
const sides = {};

const recordSide = (side) => (done) =>
  (setup.dom ? RECORD_IN_NODE : recordInFrame)(side, wanted, (recorded) => {
    sides[side] = recorded;
    done();
  });

// In a hook of the root, as it must come before any install: happy-dom's windows share prototypes.
before(recordSide('bare'));

describe('no harm is done to', () => {
  before(recordSide('aided'));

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
