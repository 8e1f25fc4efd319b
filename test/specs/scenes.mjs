// The scenes that need no real input. test/delivery/forms-slots-and-focus.test.mjs plays those that do.
import { assert } from 'chai';
import { SCENES, stage } from '../scenes/index.mjs';
import { afterTest, setup, win } from './context.mjs';

const isScripted = ({ steps, needsMouse }) =>
  !needsMouse && steps.every((step) => typeof step === 'function' || /^click /.test(step));

const LABEL_FOCUSES =
  /a label clicks and focuses|a click that is stopped still|stopped at the root/;

/** What docs/limits.md lists as left to the engine, by setup and by title. */
const LEFT = [
  // It focuses a label's control after the click, and takes a child that is in no slot for rendered.
  [/^webkitgtk/, LABEL_FOCUSES],
  [/^webkitgtk/, /it passes what is not rendered/],
  // It gives a label's control no focus, and a click that is not composed.
  [/^jsdom/, LABEL_FOCUSES],
  [/^jsdom/, /the click stays uncancelled/],
  // This window runs no scripts.
  [/^jsdom/, /that an attribute cancels/],
  [/^chromium56/, /a slot that is (removed|inserted) is signalled/],
];

/** Every DOM is held to the rest, so that a defect which is said to be absent is. */
function appliesHere(defect, title) {
  const isLeft = LEFT.some(([names, titles]) => names.test(setup.name) && titles.test(title));
  if (setup.flat || isLeft) return false;
  return defect !== 'input-event' || setup.engine !== 'qtwebkit';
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

/** No probe looks for `callback-order` here, as it would have to define an element in the page. */
function assertCallbackOrder() {
  const { document, HTMLElement } = win;
  const calls = [];
  function Ordered() {
    return Reflect.construct(HTMLElement, [], Ordered);
  }
  Ordered.prototype = Object.create(HTMLElement.prototype, { constructor: { value: Ordered } });
  Ordered.prototype.connectedCallback = function () {
    calls.push(`${this.id} of ${box.childNodes.length}`);
  };
  win.customElements.define('x-ordered', Ordered);
  const box = document.body.appendChild(document.createElement('div'));
  afterTest(() => box.remove());
  const [a, b, c] = ['a', 'b', 'c'].map((id) => Object.assign(new Ordered(), { id }));
  a.appendChild(b);
  box.append(a, c);
  assert.deepEqual(calls, ['a of 2', 'b of 2', 'c of 2']);
}

/** A window that takes the focus only during a scene adds its own `focus` to the log. */
function focusWindow(done) {
  const field = win.document.body.appendChild(win.document.createElement('input'));
  win.focus();
  field.focus();
  (function wait() {
    if (!win.document.hasFocus()) return void setTimeout(wait, 10);
    win.document.body.removeChild(field);
    setTimeout(done, 0);
  })();
}

export function describeScenes() {
  // Elsewhere the test for harm has done so.
  if (setup.native) before(focusWindow);
  if (!setup.flat && !setup.shady)
    it('callback-order: parents are told first, after the whole call', assertCallbackOrder);
  Object.keys(SCENES).forEach((defect) =>
    Object.keys(SCENES[defect]).forEach((title) => {
      const scene = SCENES[defect][title];
      if (isScripted(scene) && appliesHere(defect, title))
        it(`${defect}: ${title}`, (done) => play(scene, done));
    }),
  );
}
