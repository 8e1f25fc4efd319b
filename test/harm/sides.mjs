// Records something in a window without the polyfill, or in one with it.
/* global RECORD_IN_NODE */
import { doc, setup, win } from '../specs/context.mjs';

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

/** Gives a hook that puts the results of a side, `bare` or `aided`, into `sides`. */
export const recordSide = (side, wanted, sides) => (done) =>
  (setup.dom ? RECORD_IN_NODE : recordInFrame)(side, wanted, (recorded) => {
    sides[side] = recorded;
    done();
  });
