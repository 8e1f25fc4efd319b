// Events that ShadyDOM fires or relays, or that the engine fires into its flattened trees.
/* global scene */
import chai from 'chai';
import { SHADY, describeScenes, scrollOrStay } from '../support/with-and-without.mjs';

const { assert } = chai;

/** Each line of the log is a listener's target, and the target that it saw. */
function listenEverywhere({ log, names, targets }, type, capture) {
  const record = ({ currentTarget, target }) => log.push(names([currentTarget, target]));
  for (const target of targets) target.addEventListener(type, record, capture);
}

function slotChanges({ assertStandard }) {
  const changeSlots =
    (change) =>
    async ({ browser }) => {
      // Building the tree has signalled its slots too.
      await browser.settle();
      await browser.evaluate(() => (scene.log.length = 0));
      await browser.evaluate(change);
      await browser.settle();
    };
  const changes = {
    'a child is added': () => void scene.h.appendChild(document.createElement('div')),
    'a child is removed': () => void scene.h.removeChild(scene.a),
    'a child asks for another slot': () => scene.a.setAttribute('slot', 'x'),
  };
  const CHAINED = ['slot1', 'slot2', 'k#', 'k', 'h#'].map((name) => `${name} slot1`);
  const THRICE = 'slot1 slot2 slot3 m# m k# k h#'.split(' ').map((name) => `${name} slot1`);

  for (const [tree, change, expected, capture = false] of [
    ['h{p(slot)}', 'a child is added', ['slot slot', 'p slot', 'h# slot']],
    ['h[slot](a)', 'a child is removed', ['slot slot', 'h# slot']],
    [
      'h{slot1 slot2=x}(a)',
      'a child asks for another slot',
      ['slot1 slot1', 'h# slot1', 'slot2 slot2', 'h# slot2'],
    ],
    ['h{k{slot2}(slot1)}', 'a child is added', CHAINED],
    ['h{k{slot2}(slot1)}', 'a child is added', [...CHAINED].reverse(), true],
    ['h[k[slot2](slot1)](a)', 'a child is removed', CHAINED],
    ['h{k{m{slot3}(slot2)}(slot1)}', 'a child is added', THRICE],
  ]) {
    it(`in ${tree}, slotchange is ${capture ? 'captured' : 'heard'} once when ${change}`, () => {
      const args = ['slotchange', capture];
      const drive = changeSlots(changes[change]);
      return assertStandard({ tree, listen: listenEverywhere, args, drive }, expected);
    });
  }

  it('each of two chained slots has its own slotchange if both have changed', () => {
    const listen = ({ slot2, log, names }) =>
      // The order of the two is that in which ShadyDOM renders the trees.
      slot2.addEventListener('slotchange', ({ target }) => log.push(names([target])) && log.sort());
    const drive = changeSlots(() => {
      for (const host of [scene.h, scene.k]) host.appendChild(document.createElement('div'));
    });
    return assertStandard({ tree: 'h{k{slot2}(slot1)}', listen, drive }, ['slot1', 'slot2']);
  });
}

function focusChanges({ aided, standard }) {
  function record({ log, names, targets }) {
    const listener = (kind) => (event) => {
      const { type, eventPhase, currentTarget, target, relatedTarget } = event;
      log.push(`${type} ${kind} ${eventPhase} ${names([currentTarget, target, relatedTarget])}`);
    };
    for (const target of targets) {
      for (const type of ['focus', 'blur', 'focusin', 'focusout']) {
        target.addEventListener(type, listener('bubble'));
        target.addEventListener(type, listener('capture'), true);
      }
    }
  }

  it('focus moves into, between and out of trees as in current Chromium', async () => {
    const moves = {
      tree: 'input1 h{input2 k[input3 slot2](slot1)}(input4)',
      listen: record,
      async drive({ browser, click }) {
        for (const name of ['input1', 'input3', 'input2', 'input4']) await click(name);
        await browser.evaluate(() => (scene.input3.focus(), scene.input3.blur()));
      },
    };
    const expected = await standard(moves);
    assert.isAbove(expected.length, 100);
    assert.deepEqual(await aided(moves), expected);
  });
}

const FORM = 'p(h{k{form(input1 input2 button1 button2)}})';

/** The user's ways to make the engine fire each type, in the tree above. */
const ACTIONS = {
  submit: ({ click }) => click('button1'),
  reset: ({ click }) => click('button2'),
  change: ({ click }) => click('input2'),
  input: ({ click }) => click('input2'),
  focus: ({ click }) => click('input1'),
  async blur({ click }) {
    await click('input1');
    await click('p');
  },
  async select({ browser, click }) {
    await click('input1');
    await browser.evaluate(() => {
      scene.input1.value = 'text';
      const selected = new Promise((resolve) => (scene.input1.onselect = () => resolve()));
      scene.input1.select();
      return selected;
    });
    await browser.settle();
  },
  async invalid({ browser, click }) {
    await browser.evaluate(() => (scene.input1.required = true));
    await click('button1');
  },
};

const fireInForm = (type) => async (controls) => {
  await controls.browser.evaluate(() => {
    const { form, input2, button1, button2 } = scene;
    input2.type = 'checkbox';
    button2.type = 'reset';
    button1.textContent = button2.textContent = 'button';
    form.addEventListener('submit', (event) => event.preventDefault());
  });
  await ACTIONS[type](controls);
};

function formEvents({ assertStandard }) {
  for (const [type, target] of [
    ['submit', 'form'],
    ['reset', 'form'],
    ['change', 'input2'],
    ['select', 'input1'],
    ['invalid', 'input1'],
  ]) {
    it(`a real ${type} stays in its tree`, async () => {
      const inward = [...new Set(['k#', 'form', target])].map((name) => `${name} ${target}`);
      const outward = [...inward].reverse().slice(0, type === 'invalid' ? 1 : undefined);
      const form = { tree: FORM, listen: listenEverywhere, drive: fireInForm(type) };
      await assertStandard({ ...form, args: [type, true] }, inward);
      await assertStandard({ ...form, args: [type, false] }, outward);
    });
  }
}

function attributes({ assertStandard }) {
  function setAttributes(nodes, type) {
    for (const name of ['form', 'k', 'h', 'p'])
      nodes[name].setAttribute(`on${type}`, 'scene.log.push(scene.names([this, event.target]))');
  }

  for (const [type, expected] of Object.entries({
    // Not composed.
    change: ['form input2'],
    submit: ['form form'],
    reset: ['form form'],
    select: ['form input1'],
    invalid: [],
    // Composed, but not bubbling: each host is a target.
    focus: ['k k', 'h h'],
    blur: ['k k', 'h h'],
    // Both.
    input: ['form input2', 'k k', 'h h', 'p h'],
  })) {
    it(`on${type} attributes around a form hear what listeners there would`, () =>
      assertStandard(
        { tree: FORM, listen: setAttributes, args: [type], drive: fireInForm(type) },
        expected,
      ));
  }

  for (const [init, expected] of [
    [{ bubbles: true }, ['k k']],
    [{ composed: true }, ['k k', 'h h']],
  ]) {
    it(`attributes in markup hear a constructed ${JSON.stringify(init)} event likewise`, () => {
      function listen({ body, log }, init) {
        const box = (id) => `<div id="${id}" onchange="heard(this, event)"></div>`;
        window.heard = (element, { target }) => log.push(`${element.id} ${target.id}`);
        const fill = (parent, id) => ((parent.innerHTML = box(id)), parent.firstChild);
        const h = fill(fill(body, 'p'), 'h');
        const k = fill(h.attachShadow({ mode: 'open' }), 'k');
        if (window.ShadyDOM) window.ShadyDOM.flush();
        k.dispatchEvent(new Event('change', init));
      }
      return assertStandard({ listen, args: [init] }, expected);
    });
  }
}

function wheels({ assertKept }) {
  const tree = 'h{k{slot}(a)}';

  for (const name of ['slot', 'k#']) {
    it(`a wheel listener on ${name} does not silence mousewheel at the outer host`, () => {
      function listen(nodes, name) {
        nodes[name].addEventListener('wheel', () => {});
        for (const capture of [true, false])
          nodes.h.addEventListener('mousewheel', () => nodes.log.push(capture), capture);
      }
      const drive = ({ turnWheel }) => turnWheel('a');
      return assertKept({ tree, listen, args: [name], drive }, [true, false]);
    });

    it(`a wheel listener on ${name} can keep the page from scrolling`, () => {
      function listen(nodes, name) {
        document.body.style.height = '5000px';
        nodes[name].addEventListener('wheel', (event) => event.preventDefault());
      }
      return assertKept({ tree, listen, args: [name], drive: scrollOrStay(false) }, ['still']);
    });
  }
}

describeScenes(
  'events of ShadyDOM',
  (setup) => {
    slotChanges(setup);
    focusChanges(setup);
    formEvents(setup);
    attributes(setup);
    wheels(setup);
  },
  [SHADY],
);
