// Runs random scenarios in a window, for `index.mjs` to compare. This is the global Harm of that window.
import { changedSince, recordDescriptors } from '../model/descriptors.mjs';
import { realDom } from '../model/real-dom.mjs';
import { runScenario } from '../model/scenario.mjs';
import { CONDITIONS } from './conditions.mjs';

/** ShadyDOM keeps notes on what it has seen, and on PhantomJS a target holds its listeners. */
const isNote = (name) => /(^|\.)(__|@)/.test(name);

/** Without `WeakRef`, a target gets it with its first wrapped listener. docs/limits.md says so. */
const isForUninstall = (name) => name === 'removeEventListener' && typeof WeakRef !== 'function';

/** Gives events data of the page's, and returns what says which of it a listener does not get back. */
function withData(win, dom) {
  const data = new (function Data() {})();
  let given = {};
  return {
    makeEvent(init) {
      const event = dom.makeEvent(init);
      // As a testing library does, where a DOM lacks the interface.
      if (init.kind === 'plain') event.detail = event.relatedTarget = data;
      if (init.kind === 'plain') event.touches = event.changedTouches = [data];
      const { detail, relatedTarget, touches } = event;
      const each = [].map.call(touches || [], (touch) => ({ touch, target: touch.target }));
      given = { event, detail, touches, each, relatedTarget: relatedTarget === data && data };
      return event;
    },
    replacedIn(event) {
      if (event !== given.event) return [];
      const kept = given.each.filter(({ target }, index) => event.touches[index].target === target);
      return [
        event.detail !== given.detail && 'detail',
        given.relatedTarget && event.relatedTarget !== data && 'relatedTarget',
        kept.length === given.each.length && event.touches !== given.touches && 'touches',
        kept.some(({ touch }) => [].indexOf.call(event.touches, touch) < 0) && 'a touch',
      ].filter(Boolean);
    },
  };
}

/** Gives the trace, the errors that were reported, what is left on nodes, and the data that was replaced. */
function run(win, base, changes, scenario) {
  const result = { errors: [], left: [], replaced: [] };
  const data = withData(win, base);
  const dom = { ...base, ...changes, makeEvent: data.makeEvent };
  const nodes = [];
  const membersOfNodes = () => nodes.map((node) => Object.getOwnPropertyNames(node));
  const firing =
    (fire) =>
    (...parameters) => {
      if (changes.ready) changes.ready();
      const before = membersOfNodes();
      const outcome = fire(...parameters);
      membersOfNodes().forEach((names, index) => {
        if (names.join() === before[index].join()) return;
        const isNew = (name) => before[index].indexOf(name) < 0;
        result.left.push(
          ...names.filter(isNew).filter((name) => !isNote(name) && !isForUninstall(name)),
        );
      });
      return outcome;
    };
  win.onerror = (message) => !!result.errors.push(String(message));
  try {
    const watched = {
      ...dom,
      create: (...parameters) => nodes[nodes.push(dom.create(...parameters)) - 1],
      dispatch: firing(dom.dispatch),
      click: firing((element) => (element.click(), true)),
      read(event) {
        result.replaced.push(...data.replacedIn(event));
        return event.touches && !event.initUIEvent ? dom.read(plainly(event)) : dom.read(event);
      },
    };
    result.trace = runScenario(watched, scenario);
  } catch (error) {
    result.thrown = `${error}\n${error.stack}`;
  }
  if (changes.end) changes.end();
  win.onerror = null;
  return result;
}

/** What is to be traced of an event that has only the page's data for its touches and related target. */
function plainly(event) {
  const { target, currentTarget, eventPhase } = event;
  const composedPath = () => (event.composedPath ? event.composedPath() : []);
  return { target, currentTarget, eventPhase, composedPath };
}

/** Calls back with `{ results, changed }` for each of `wanted`, which has a `condition` and `scenarios`. */
export function record(win, wanted, callback) {
  const recorded = [];
  const frame = win.document.createElement('iframe');
  function next() {
    if (recorded.length === wanted.length) return callback(recorded);
    const { condition, scenarios } = wanted[recorded.length];
    const before = recordDescriptors(win);
    const dom = realDom(win, win.ShadowRetarget, { unaided: !win.ShadowRetarget });
    const changesOf = () => CONDITIONS[condition](dom, frame.contentDocument);
    const results = scenarios.map((scenario) => run(win, dom, changesOf(), scenario));
    // In a later task, when the polyfill knows that the engine's dispatches are over.
    setTimeout(() => {
      recorded.push({
        results,
        changed: changedSince(win, before).filter((name) => !isNote(name)),
      });
      next();
    }, 10);
  }
  (function begin() {
    if (!win.document.body) return setTimeout(begin, 0);
    win.handsOn = undefined;
    win.document.body.appendChild(frame);
    // Firefox replaces a new frame's document.
    setTimeout(next, 50);
  })();
}
