// The engine must call each listener itself, in a turn of its own. Only then does what it does
// around a call stay right: the passive flag, the report of an error, the microtask checkpoint.
/* global scene, fail */
import { serve } from '../../scripts/server.js';
import { SCRIPT } from '../support/harness.mjs';
import { describeScenes, scrollOrStay } from '../support/with-and-without.mjs';

/** A passive listener, and then a capture listener that may cancel. */
function listenPassivelyThenCancel(nodes, type, passiveAt, cancelAt) {
  document.body.style.height = '5000px';
  nodes[passiveAt].addEventListener(type, () => {}, { passive: true });
  const cancel = (event) => event.preventDefault();
  if (cancelAt) nodes[cancelAt].addEventListener(type, cancel, { capture: true, passive: false });
}

function cancellingRealInput({ shady, assertKept }) {
  const wheelScene = (tree, passiveAt, cancelAt) => ({
    tree,
    listen: listenPassivelyThenCancel,
    args: ['wheel', passiveAt, cancelAt],
    drive: scrollOrStay(!cancelAt),
  });

  it('control: a wheel that no one cancels scrolls', () =>
    assertKept(wheelScene('a', 'a'), ['scrolled']));

  for (const [tree, passiveAt, cancelAt] of [
    ['a', 'a', 'a'],
    ['h{a}', 'a', 'h'],
    shady ? ['h{slot}(a)', 'a', 'slot'] : ['h[k{a}]', 'h#', 'k'],
  ]) {
    it(`in ${tree}, ${cancelAt} cancels a wheel that ${passiveAt} hears passively`, () =>
      assertKept(wheelScene(tree, passiveAt, cancelAt), ['still']));
  }

  for (const [tree, cancelAt] of [
    ['h[a] p', 'a'],
    ['h{a} p', 'h'],
  ]) {
    it(`in ${tree}, ${cancelAt} cancels a tap that a hears passively`, () => {
      // Clicks come in the order of the taps, so p's shows that none is on its way for a.
      async function drive({ browser, tap }) {
        await browser.evaluate(() => {
          scene.a.addEventListener('click', scene.logs('a'));
          scene.p.addEventListener('click', scene.logs('p'));
          scene.clicked = new Promise((resolve) => (scene.p.onclick = () => resolve()));
        });
        await tap('a');
        await tap('p');
        await browser.evaluate(() => scene.clicked);
      }
      const args = ['touchstart', 'a', cancelAt];
      return assertKept({ tree, listen: listenPassivelyThenCancel, args, drive }, ['p']);
    });
  }
}

/** Where a capture listener is, that some engine calls late or has no turn for. */
const PLACES = [
  ['a', 'a'],
  ['h{a}', 'h'],
  ['h{a}', 'h#'],
  ['h[a]', 'a'],
  ['h{slot}(a)', 'slot'],
];

function passiveListeners({ engine, assertKept }) {
  // Chromium 64 lets a passive listener cancel by returnValue.
  const ways = ['preventDefault', ...(engine === 'chromium64' ? [] : ['returnValue'])];

  function tryToCancel(nodes, at, ways) {
    for (const way of ways) {
      function cancel(event) {
        if (way === 'returnValue') event.returnValue = false;
        else event.preventDefault();
        nodes.log.push(way);
      }
      nodes.a.addEventListener(way, () => {});
      nodes[at].addEventListener(way, cancel, { capture: true, passive: true });
      const event = new Event(way, { bubbles: true, composed: true, cancelable: true });
      if (!nodes.a.dispatchEvent(event)) nodes.log.push('cancelled');
    }
  }

  for (const [tree, at] of PLACES) {
    it(`in ${tree}, a passive capture listener of ${at} cannot cancel`, () =>
      assertKept({ tree, listen: tryToCancel, args: [at, ways] }, ways));
  }
}

const FAIL = "function fail() { throw new Error('oops') }";

function errors({ shady, assertKept }) {
  let elsewhere;
  before(async () => (elsewhere = await serve({ '/dist/': 'dist' })));
  after(() => elsewhere?.close());

  // An error that a script of another origin throws again is muted to "Script error."
  function throwInCapture(nodes, at) {
    window.onerror = (message, file, line, column, error) => {
      nodes.log.push(message, file === location.href ? 'the page' : file, error && error.message);
      return true;
    };
    nodes.a.addEventListener('click', () => {});
    nodes[at].addEventListener('click', fail, true);
  }

  for (const [tree, at] of PLACES) {
    it(`in ${tree}, the error of a capture listener of ${at} is reported in full`, () =>
      assertKept(
        {
          tree,
          before: [FAIL],
          script: `<script src="${elsewhere.origin}${SCRIPT}"></script>`,
          listen: throwInCapture,
          args: [at],
          drive: ({ click }) => click('a'),
        },
        ['Uncaught Error: oops', 'the page', 'oops'],
      ));
  }

  async function throwOnSuccess({ log }, first, thrower) {
    window.onerror = () => true;
    const opening = indexedDB.open(location.pathname);
    opening.onupgradeneeded = () => opening.result.createObjectStore('store');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('store', 'readwrite');
    const request = transaction.objectStore('store').put('value', 'key');
    if (first === 'handler') request.onsuccess = () => {};
    else request.addEventListener('success', () => {});
    ({ request, transaction })[thrower].addEventListener('success', fail, true);
    const end = await new Promise(
      (resolve) => (transaction.onabort = transaction.oncomplete = resolve),
    );
    log.push(end.type);
  }

  for (const args of [
    ['listener', 'request'],
    ['handler', 'request'],
    // ShadyDOM itself keeps a transaction's listeners from hearing its requests.
    ...(shady ? [] : [['listener', 'transaction']]),
  ]) {
    it(`IndexedDB aborts if, beside a ${args[0]}, a capture listener of the ${args[1]} throws`, () =>
      assertKept({ before: [FAIL], listen: throwOnSuccess, args }, ['abort']));
  }
}

function activation({ assertKept }) {
  // The engine ticks the box before the first listener, and unticks it if the click is cancelled.
  function clickBox(nodes, type, at) {
    const { input, log } = nodes;
    const read = () => void log.push(input.checked);
    input.type = type;
    input.onclick = read;
    nodes[at].addEventListener('click', read, true);
    input.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true }));
  }

  for (const [tree, type, at] of [
    ['~input', 'checkbox', 'input'],
    ['~input', 'radio', 'input'],
    ['~h{input}', 'checkbox', 'h'],
    ['h[input]', 'checkbox', 'input'],
  ]) {
    it(`in ${tree}, the ${type} is checked for its handler and a capture listener of ${at}`, () =>
      assertKept({ tree, listen: clickBox, args: [type, at] }, [true, true]));
  }
}

function microtasks({ assertStandard }) {
  function queueMicrotasks(nodes, path, hasHandlers) {
    const queue = (name) => () => {
      nodes.log.push(name);
      Promise.resolve().then(nodes.logs('microtask'));
    };
    for (const name of path) {
      if (hasHandlers) nodes[name].onclick = queue(`${name} bubble`);
      else nodes[name].addEventListener('click', queue(`${name} bubble`));
      nodes[name].addEventListener('click', queue(`${name} capture`), true);
    }
  }

  for (const [tree, names, hasHandlers = false] of [
    ['h{a}', 'h h# a'],
    ['h[a]', 'h h# a'],
    ['h{k[a]}', 'h h# k k# a'],
    ['h{k{slot2}(slot1)}(a)', 'h h# k k# slot2 slot1 a'],
    ['h{k{a}}', 'h k a', true],
  ]) {
    it(`in ${tree}, a microtask runs after each ${hasHandlers ? 'handler and ' : ''}listener`, () => {
      const path = names.split(' ');
      const turns = [
        ...path.map((name) => `${name} capture`),
        ...path.map((name) => `${name} bubble`).reverse(),
      ];
      return assertStandard(
        {
          tree,
          listen: queueMicrotasks,
          args: [path, hasHandlers],
          drive: ({ click }) => click('a'),
        },
        turns.flatMap((turn) => [turn, 'microtask']),
      );
    });
  }
}

describeScenes('calls of listeners', (setup) => {
  // These are slow, and current Chromium has no defect that they meet.
  if (setup.engine !== 'chromium' || setup.shady) cancellingRealInput(setup);
  passiveListeners(setup);
  errors(setup);
  // ShadyDOM itself dispatches in detached trees, and ticks nothing there.
  if (!setup.shady) activation(setup);
  microtasks(setup);
});
