// What must hold in happy-dom whatever the case, checked over the random cases and the scenes.
import chai from 'chai';
import * as ponyfill from 'shadow-retarget/ponyfill';
import { changedSince, recordDescriptors } from '../model/descriptors.mjs';
import { sample } from '../model/generate.mjs';
import { realDom } from '../model/real-dom.mjs';
import { runScenario } from '../model/scenario.mjs';
import { SCENES, stage } from '../scenes/index.mjs';
import { inWindow } from '../support/happy-dom-scenes.mjs';
import { countCalls } from '../support/happy-dom-spies.mjs';
import { HAPPY_DOMS } from '../support/happy-doms.mjs';
import { randomClicks, runClicks } from '../support/random-clicks.mjs';
import { play, randomComponents } from '../support/random-components.mjs';

const { assert } = chai;
const SEED = Number(process.env.SEED || 584);

/** Without lists, which a page can only give by calling us. */
const casesOf = (kind, count) =>
  sample('shadow', kind, SEED)
    .slice(0, count)
    .map((each) => ({ ...each, list: undefined }));
const CASES = ['varied', 'variedClicks', 'touches', 'again'].flatMap((kind) => casesOf(kind, 40));
const CLICKS = randomClicks(SEED, 60);
const COMPONENTS = randomComponents(SEED, 25);
const SCRIPTED = Object.values(SCENES)
  .flatMap(Object.values)
  .filter(({ steps }) => steps.every((step) => typeof step === 'function' || /^click /.test(step)));

async function playScene(window, scene) {
  const page = stage(window, scene);
  for (const step of [page.begin, ...scene.steps]) {
    await null;
    // Some scenes use what happy-dom lacks. They serve as far as they get.
    await (async () => (step.call ? step(page) : page[step.split(' ')[1]].click()))().catch(String);
  }
  await null;
  page.end();
  return page.lines;
}

/** Not the list of related targets, whose getter is ours, and is worked out from the others. */
const read = (event) => ({ target: event.target, path: event.composedPath() });

/** By name, the cases of a set, and what plays one. */
const SETS = {
  events: [CASES, (window, each) => runScenario({ ...realDom(window, ponyfill), read }, each)],
  clicks: [CLICKS, runClicks],
  scenes: [SCRIPTED, playScene],
  components: [[COMPONENTS], (window, all) => play(all, window)],
};

async function playAll(window, [cases, playOne]) {
  for (const each of cases) await playOne(window, each);
}

/** What we call on purpose. happy-dom alone calls each of these for the same event. */
const DUE = /^(get on\w+|set open|(dispatchEvent|requestSubmit|reset)\(\))$/;

const FLAT = `<form><label><i></i><input type="checkbox"></label><input type="radio" name="n">
  <button><i></i></button><input type="reset"></form><details><summary><i></i></summary></details><p></p>`;

/** happy-dom does these as a browser does, so each call that it lacks unaided is one of ours. */
const SAME_WORK = {
  'a click at each element': ({ document }) => {
    for (const target of document.querySelectorAll('input, button, summary, p')) target.click();
  },
  'an event with a handler that returns false': ({ document, Event }) => {
    document.body.onkeydown = () => false;
    document.body.lastChild.dispatchEvent(
      new Event('keydown', { bubbles: true, cancelable: true }),
    );
  },
  'building a tree of components': ({ document, customElements, HTMLElement }) => {
    class Card extends HTMLElement {
      static observedAttributes = ['title'];
      root = (this.attachShadow({ mode: 'open' }).innerHTML = '<slot name="a"></slot>');
      connectedCallback() {}
      attributeChangedCallback() {}
    }
    customElements.define('x-card', Card);
    document.body.innerHTML = '<x-card title="a"><x-card slot="a"></x-card></x-card>';
    document.body.append(document.body.firstChild.cloneNode(true));
    document.body.firstChild.remove();
  },
};

function checkMocks(Window) {
  for (const [name, set] of Object.entries(SETS)) {
    it(`our steps call no public member, in the ${name}`, () =>
      inWindow(Window, true, async (window) => {
        const { polyfill, test } = await countCalls(window, () => playAll(window, set));
        assert.isAbove(test['addEventListener()'], 100, 'the spies see the calls of the cases');
        assert.deepEqual(
          Object.keys(polyfill).filter((member) => !DUE.test(member)),
          [],
        );
      }));
  }

  for (const [name, work] of Object.entries(SAME_WORK)) {
    it(`no member is called more often than unaided, for ${name}`, async () => {
      async function count(window) {
        window.document.body.innerHTML = FLAT;
        window.addEventListener('submit', (event) => event.preventDefault());
        const { dom, polyfill } = await countCalls(window, async () => work(window));
        return (member) =>
          member
            ? (dom[member] ?? 0) + (polyfill[member] ?? 0)
            : Object.keys({ ...dom, ...polyfill });
      }
      const [bare, aided] = [
        await inWindow(Window, false, count),
        await inWindow(Window, true, count),
      ];
      assert.isNotEmpty(bare());
      const more = aided().filter((member) => aided(member) > bare(member));
      assert.deepEqual(
        more.map((member) => `${member}: ${bare(member)} to ${aided(member)}`),
        [],
      );
    });
  }
}

/** Plays the cases with values that only a test would give, and returns those that came back changed. */
function changedValues(window, cases) {
  const dom = realDom(window, ponyfill);
  const changed = new Set();
  const given = new WeakMap();
  function makeEvent(description) {
    const { kind, type, bubbles, composed, touches: targets = [] } = description;
    const plain = [{ clientX: 7, touchType: 'stylus' }, { target: { id: 'mock' } }, null];
    const real = targets.map((target) => ({ target, touchType: 'direct' }));
    const values = { detail: {}, relatedTarget: { id: 'mock' } };
    if (kind === 'touch')
      Object.assign(values, { touches: plain, changedTouches: [...real, ...plain] });
    const Kind = { touch: window.TouchEvent, focus: window.FocusEvent }[kind] ?? window.MouseEvent;
    const event = Object.assign(new Kind(type, { bubbles, composed, cancelable: true }), values);
    given.set(event, { values, plain, real, targets });
    return event;
  }
  function read(event) {
    const { values, plain, real, targets } = given.get(event);
    const expect = (name, isSame) => isSame || changed.add(name);
    for (const name of ['detail', 'relatedTarget', 'touches'])
      expect(name, event[name] === values[name]);
    if (!values.touches) return { path: [] };
    const seen = event.changedTouches;
    expect(
      'a plain touch',
      plain.every((touch, index) => seen[real.length + index] === touch),
    );
    real.forEach((touch, index) => {
      expect("the target of the page's touch", touch.target === targets[index]);
      const { target } = seen[index];
      expect('a touch with nothing to hide', target !== touch.target || seen[index] === touch);
      expect('the rest of a copy', chai.util.eql(Object.keys(seen[index]), Object.keys(touch)));
    });
    const isHidden = real.some((touch, index) => seen[index] !== touch);
    expect('a list with nothing to hide', isHidden || seen === values.changedTouches);
    return { path: [] };
  }
  for (const each of cases) runScenario({ ...dom, makeEvent, read }, each);
  return [...changed];
}

function checkData(Window) {
  for (const kind of ['standard', 'touches', 'again']) {
    const cases = casesOf(kind, 300);
    it(`plain objects come back as they were given, in the cases: ${kind}`, async () => {
      for (const isAided of [false, true])
        assert.deepEqual(await inWindow(Window, isAided, (win) => changedValues(win, cases)), []);
    });
  }

  it('a touch that serves a whole gesture is seen as it is now, outside its tree too', () =>
    inWindow(Window, true, ({ document, TouchEvent }) => {
      const root = document.body.attachShadow({ mode: 'open' });
      const touch = { target: root.appendChild(document.createElement('p')) };
      const seen = [];
      document.body.addEventListener('touchmove', ({ touches }) => seen.push(touches[0]));
      for (touch.clientX of [1, 2])
        touch.target.dispatchEvent(
          new TouchEvent('touchmove', { composed: true, touches: [touch] }),
        );
      assert.deepEqual(
        seen,
        [1, 2].map((clientX) => ({ target: document.body, clientX })),
      );
    }));
}

function checkTraces(Window) {
  for (const [name, set] of Object.entries(SETS)) {
    it(`the window and the prototypes are as they were, after the ${name}`, () =>
      inWindow(Window, true, async (window) => {
        const before = recordDescriptors(window);
        await playAll(window, set);
        // The cases set these.
        const isTheirs = (name) => /^window\.(open|on\w+)$/.test(name);
        assert.deepEqual(
          changedSince(window, before).filter((name) => !isTheirs(name)),
          [],
        );
      }));
  }
}

for (const [version, { Window }] of Object.entries(HAPPY_DOMS)) {
  describe(`in happy-dom ${version}`, () => {
    describe('mocks do not see us', () => checkMocks(Window));
    describe("the data is the page's", () => checkData(Window));
    describe('no trace is left', () => checkTraces(Window));
  });
}
