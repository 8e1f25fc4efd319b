// What the polyfill gives the engine for its own ends must not pile up, or stay behind.
/* global InPage, scene, getEventListeners */
import { describeScenes } from '../support/with-and-without.mjs';

const COUNT_TIMERS = `timers = 0;
  setTimeout = ((original) => (...args) => (timers++, original(...args)))(setTimeout)`;

/** Runs in the page: the engine's own lists, by a function of the DevTools console. */
function nativeListeners() {
  const found = [];
  for (const target of scene.targets) {
    for (const [type, { length }] of Object.entries(getEventListeners(target)))
      found.push(`${scene.names([target])} has ${length} for ${type}`);
  }
  return found;
}

/** That function lasts for one evaluation, in which no timer can clear anything away. */
const inOneTask = (browser, action, ...args) =>
  browser.evaluateInConsole(`(...args) => (${action})(${nativeListeners}, ...args)`, ...args);

function listenInCapture(nodes, names) {
  nodes.calls = 0;
  for (const name of names) {
    nodes[name].addEventListener('click', () => nodes.calls++);
    nodes[name].addEventListener('click', () => nodes.calls++, true);
  }
}

/** As "select all" does. If each click left something, the next would be slower by that much. */
function clickOften(list, isStopped) {
  if (isStopped) scene.a.addEventListener('click', (event) => event.stopPropagation());
  const click = (times) => Array.from({ length: times }, () => scene.a.click());
  click(10);
  const before = { listeners: list(), timers: window.timers };
  scene.calls = 0;
  click(200);
  scene.log.push({
    callsPerClick: scene.calls / 200,
    moreTimers: window.timers - before.timers,
    moreListeners: list().filter((line) => !before.listeners.includes(line)),
  });
}

/** Each way in which listeners come and go, on every target of the page. */
function addAndRemove(way) {
  const types = ['click', 'focus', 'mouseenter', 'keydown', 'wheel', 'touchstart', 'ping', 'pong'];
  const listener = () => {};
  function everywhere(action) {
    for (const target of scene.targets)
      for (const type of types) for (const capture of [false, true]) action(target, type, capture);
  }
  const add = (target, type, capture) => target.addEventListener(type, listener, capture);
  const remove = (target, type, capture) => target.removeEventListener(type, listener, capture);
  const dispatch = (target, type) =>
    target.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  const ways = {
    removed() {
      everywhere(add);
      everywhere(remove);
    },
    'used and removed'() {
      everywhere(add);
      scene.a.click();
      scene.a.dispatchEvent(InPage.ping());
      everywhere(remove);
    },
    'spent by once'() {
      everywhere((target, type, capture) =>
        target.addEventListener(type, listener, { capture, once: true }),
      );
      for (const target of scene.targets) for (const type of types) dispatch(target, type);
    },
    'handlers set to null'() {
      const elements = scene.targets.filter((target) => target.nodeType === 1);
      for (const handler of [listener, null])
        for (const element of elements) element.onclick = element.onkeydown = handler;
    },
  };
  ways[way]();
}

describeScenes('our native listeners', ({ assertStandard }) => {
  for (const [tree, names, isStopped = false] of [
    ['h1{h2{h3{h4{a}}}}', 'h1 h2 h3 h4 a'],
    ['h1[h2[h3[h4[a]]]]', 'h1 h2 h3 h4 a'],
    ['h{k{slot2}(slot1)}(a)', 'h h# k k# slot2 slot1 a'],
    ['h{slot}(k{a})', 'h h# slot k a', true],
  ]) {
    it(`in ${tree}, nothing grows with the ${isStopped ? 'stopped ' : ''}clicks of one task`, () => {
      const path = names.split(' ');
      return assertStandard(
        {
          tree,
          before: [COUNT_TIMERS],
          listen: listenInCapture,
          args: [path],
          drive: ({ browser }) => inOneTask(browser, clickOften, isStopped),
        },
        [
          {
            callsPerClick: isStopped ? path.length + 1 : path.length * 2,
            moreTimers: 0,
            moreListeners: [],
          },
        ],
      );
    });
  }

  for (const way of ['removed', 'used and removed', 'spent by once', 'handlers set to null']) {
    it(`no native listener is left when the page's are ${way}`, () => {
      async function drive({ browser }) {
        const before = await browser.evaluateInConsole(nativeListeners);
        await browser.evaluate(addAndRemove, way);
        await browser.settle();
        const after = await browser.evaluateInConsole(nativeListeners);
        const left = after.filter((line) => !before.includes(line));
        await browser.evaluate((lines) => scene.log.push(...lines), left);
      }
      return assertStandard({ tree: 'h{k[slot2](slot1)}(a)', drive }, []);
    });
  }

  it('control: the native listeners can be seen', () => {
    const listen = ({ a }) => a.addEventListener('ping', () => {});
    const drive = ({ browser }) =>
      inOneTask(browser, (list) => scene.log.push(list().some((line) => /^a .* ping/.test(line))));
    return assertStandard({ tree: 'a', listen, drive }, [true]);
  });
});
