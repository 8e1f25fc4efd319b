import { assert } from 'chai';
import { runScenario } from '../model/scenario.mjs';
import { LISTS, STANDARD, TOUCHES, TOUCH_LISTS } from './cases.mjs';
import { firstDifference } from './compare.mjs';
import { library, page, pageDom, setup, win } from './context.mjs';
import { describeScenes } from './scenes.mjs';

function parseLine(text) {
  const [listener, ...fields] = text.split(' ');
  const line = { listener: listener === 'end' ? 'returned true' : listener };
  fields.forEach((field) => (line[field.split('=')[0]] = field.split('=')[1]));
  return line;
}

/** The cases of a table that this engine has the features for. */
function eachCase(table, visit) {
  Object.keys(table).forEach((title) => {
    const scenario = table[title].touches ? { ...table[title], kind: 'touch' } : table[title];
    const lacksFeature =
      (setup.flat && /[{[]/.test(scenario.tree)) ||
      (scenario.touches && !setup.touches) ||
      // The ponyfill does not give happy-dom's wheel and drag events a related target.
      (/wheel|drag/.test(scenario.kind) && setup.dom === 'happy-dom' && setup.ponyfill) ||
      (scenario.kind === 'drag' && !win.DragEvent) ||
      // jsdom loses the related target of an event that is dispatched again.
      (scenario.again && scenario.related && setup.dom === 'jsdom');
    if (!lacksFeature) visit(title, scenario);
  });
}

const differenceIn = (dom, scenario) =>
  firstDifference(scenario, runScenario(dom, scenario), scenario.trace.map(parseLine));

describe('case tables', () => {
  eachCase({ ...STANDARD, ...TOUCHES, ...LISTS, ...TOUCH_LISTS }, (title, scenario) => {
    // The ponyfill has no say over handlers or touches, and cannot see into closed trees.
    if (
      setup.ponyfill &&
      (scenario.touches || /handler|\[/.test(scenario.listeners + scenario.tree))
    )
      return;
    it(title, () => assert.isUndefined(differenceIn(pageDom(), scenario)));
  });
  // The ponyfill has no say over a DOM's own members.
  if (!setup.ponyfill && setup.dom !== 'happy-dom') describeScenes();
});

describe('diagnose', () => {
  const found = () => library.diagnose(win).filter(({ status }) => status !== 'absent');

  it('gives each defect a name, a sentence and a status', () => {
    library.diagnose(win).forEach(({ name, description, status }) => {
      assert.match(name, /^[a-z-]+$/);
      assert.match(description, /^.{15,}\.$/);
      assert.oneOf(status, ['absent', setup.ponyfill ? 'present' : 'repaired', 'unrepairable']);
    });
  });

  if (setup.defects) {
    it('finds the known defects of this engine', () => {
      const names = found().map(({ name }) => name);
      assert.sameMembers(names, setup.defects, names.join());
    });
  }

  // It has the fault at a document too, so a probe that compares the two would miss it.
  if (setup.engine === 'firefox') {
    it('finds window-target in Firefox', () => {
      assert.include(
        found().map(({ name }) => name),
        'window-target',
      );
    });
  }

  if (!setup.ponyfill) {
    it('calls repaired what install lists', () => {
      const repaired = found().filter(({ status }) => status === 'repaired');
      assert.deepEqual(
        library.install(win).repairs,
        repaired.map(({ name }) => name),
      );
    });
  }

  // Under an emulation, the probes measure the engine beneath it.
  if (setup.ponyfill && !setup.shady && setup.dom !== 'happy-dom') {
    const shows = {
      composed: () => !new win.Event('ping', { composed: true }).composed,
      'fixed-properties': () =>
        assert.throws(
          () => Object.defineProperty(new win.Event('ping'), 'target', { get: () => null }),
          TypeError,
        ),
      slots: () => !win.document.createElement('slot').assignedElements,
      'shadow-focus'() {
        const { h } = page('h(input)');
        const root = h.attachShadow({ mode: 'open', delegatesFocus: true });
        root.innerHTML = '<slot></slot><button></button>';
        h.focus();
        return root.activeElement !== root.lastChild;
      },
      'input-event'() {
        const { input, log } = page('input');
        input.type = 'checkbox';
        input.addEventListener('input', ({ composed }) => log.push(composed));
        input.click();
        return !log[0];
      },
      'listener-options'() {
        const { p, c, log } = page('p(c)');
        p.addEventListener('ping', (event) => log.push(event.eventPhase), {});
        c.dispatchEvent(new win.Event('ping', { bubbles: true }));
        return log[0] === 1;
      },
    };
    const failsACase = (defect) => {
      let fails = false;
      eachCase({ ...STANDARD, ...TOUCHES }, (_, scenario) => {
        if (scenario.defect !== defect) return;
        const trace = runScenario(pageDom({ unaided: true }), scenario);
        const isWrong = (line, index) =>
          !trace[index] || Object.keys(line).some((field) => line[field] !== trace[index][field]);
        fails ||=
          trace.length > scenario.trace.length || scenario.trace.map(parseLine).some(isWrong);
      });
      return fails;
    };

    it('control: each defect that it finds shows when the engine is left to itself', () => {
      const unproven = found().filter(({ name }) => !(shows[name] || failsACase)(name));
      assert.deepEqual(unproven, []);
    });
  }
});
