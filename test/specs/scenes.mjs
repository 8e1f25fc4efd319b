// The scenes that need no real input. test/node/forms-slots-and-focus.test.mjs plays those that do.
import { assert } from 'chai';
import { SCENES, stage } from '../scenes/index.mjs';
import { ASSIGNED } from '../scenes/slots.mjs';
import { afterTest, setup, win } from './context.mjs';

const isScripted = ({ steps, needsMouse }) =>
  !needsMouse && steps.every((step) => typeof step === 'function' || /^click /.test(step));

/** Today's Chromium has them all right by itself. Other engines are held to what we repair there. */
function appliesHere(defect, title) {
  if (setup.flat) return false;
  if (defect === 'input-event') return setup.engine !== 'qtwebkit';
  return !!setup.shady || setup.engine === 'chromium' || title in ASSIGNED;
}

function play(scene, done) {
  const page = stage(win, scene);
  const steps = [page.begin, ...scene.steps];
  afterTest(page.end);
  (function next() {
    setTimeout(() => {
      const step = steps.shift();
      if (!step) return (assert.deepEqual(page.lines, scene.log, page.lines.join()), done());
      if (typeof step === 'function') step(page);
      else page[step.split(' ')[1]].click();
      next();
    }, 0);
  })();
}

export function describeScenes() {
  Object.keys(SCENES).forEach((defect) =>
    Object.keys(SCENES[defect]).forEach((title) => {
      const scene = SCENES[defect][title];
      if (isScripted(scene) && appliesHere(defect, title))
        it(`${defect}: ${title}`, (done) => play(scene, done));
    }),
  );
}
