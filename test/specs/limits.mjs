// The limits that docs/limits.md gives. An entry `excuses` one field of one line, or `spoils` a
// whole scenario.
import { packLine } from '../model/scenario.mjs';
import { isPhantom, setup } from './context.mjs';

const isAfter = (line) => /^returned/.test(line.listener);
// A line of a case table may give no path.
const isDetached = ({ path }) => !!path && !/document|window/.test(path);
const mayDetach = ({ tree, listeners }) => /~|detach/.test(tree + listeners.join());

const wordsOf = (line) => line.listener.split(':');
const isCapture = (line) => wordsOf(line).indexOf('capture') > 0;
const isHandler = (text) => /:handler/.test(text);
const isPassive = (text) => /:passive/.test(text);

/** The listeners that a target of the scenario's dispatches has ahead of its last capture listener. */
function aheadOfCapture({ listeners }, expected, target) {
  const isHeard = (line) => wordsOf(line)[0] === target && line.phase === '2' && isCapture(line);
  const own = listeners.filter((text) => text.split(':')[0] === target);
  if (!expected.some((line) => isHeard({ phase: '2', ...line }))) return [];
  const isAdded = new RegExp(`addCapture=${target}\\b`).test(listeners.join());
  const end = isAdded ? own.length : own.map((text) => /:capture/.test(text)).lastIndexOf(true);
  return own.slice(0, end);
}

const targetsOf = ({ on, again }) => (again ? [on, again] : [on]);

/** The window has no step before it, in which a stand-in could be. */
const AT_WINDOW = [
  {
    reason: 'a handler that stands first stays first',
    spoils: (scenario, expected) => aheadOfCapture(scenario, expected, 'window').some(isHandler),
  },
  {
    reason: 'a listener that is not passive waits, rather than share a passive turn',
    spoils: (scenario, expected) =>
      aheadOfCapture(scenario, expected, 'window').some(
        (text) => isPassive(text) && !/:capture/.test(text),
      ),
  },
];

/** Chromium before 71 gives a host no capture step, and one that has no parent has none before it. */
const AT_DETACHED_HOST = [
  {
    reason: "a listener that is not passive waits, rather than share its root's passive turn",
    spoils(_, expected, actual) {
      const host = expected[0] && wordsOf(expected[0])[0];
      const isFirstAtRoot = (line) => wordsOf(line)[0] === `${host}#` && isCapture(line);
      const atRoot = actual.filter(isFirstAtRoot)[0];
      return !!atRoot && isPassive(atRoot.listener) && isDetached(atRoot) && isCapture(expected[0]);
    },
  },
];

/** What PhantomJS makes impossible. One that no scenario needs any more fails the run. */
const PHANTOM = [
  {
    reason: 'it stays at the target of a detached tree, and currentTarget and eventPhase are fixed',
    excuses: (field, line) =>
      /current|phase/.test(field) && !isAfter(line) && isDetached(line) && line.phase !== '2',
  },
  {
    reason: 'it clears the fixed target after a dispatch in a detached tree',
    excuses: (field, line, seen, scenario) =>
      field === 'target' && isAfter(line) && seen === 'null' && mayDetach(scenario),
  },
  {
    reason: 'its fixed currentTarget still names the window after a dispatch there',
    excuses: (field, line, seen) => field === 'current' && isAfter(line) && seen === 'window',
  },
  {
    reason: 'the fixed relatedTarget of a mouse event cannot read as the first entry of a list',
    excuses: (field, line, seen, { list, related }) =>
      field === 'related' && !!list && !related && seen === 'null',
  },
  {
    reason: "in a detached tree it calls only the target's listeners, so handlers lose their place",
    spoils: (scenario, expected, actual) =>
      expected.concat(actual).some((line) => /:handler/.test(line.listener) && isDetached(line)),
  },
  {
    reason:
      'a stand-in would show its own node, so at a target a handler that stands first stays so',
    spoils: (scenario, expected) =>
      targetsOf(scenario).some((name) => aheadOfCapture(scenario, expected, name).some(isHandler)),
  },
];

const isClickInClosedTree = ({ kind, tree }) => kind === 'click' && /\[/.test(tree);

/** These touch only events that the engine fires, never those of `dispatchEvent`. */
const CHROMIUM = [
  {
    reason: 'closed-path is not repaired for them',
    excuses: (field, line, seen, scenario) =>
      field === 'path' &&
      isClickInClosedTree(scenario) &&
      seen ===
        line.path
          .split(',')
          .filter((name) => seen.split(',').indexOf(name) >= 0)
          .join(),
  },
];

/** The lines of the second dispatch are the only ones that may differ. */
function differsOnlyAgain(expected, actual) {
  const end = expected.map(isAfter).indexOf(true);
  return expected
    .slice(0, end + 1)
    .every((line, index) => actual[index] && packLine(line) === packLine(actual[index]));
}

const CHROMIUM_56 = [
  {
    reason: 'it ends a second dispatch by the related target that the first should have cleared',
    spoils: ({ again, related }, expected, actual) =>
      !!again &&
      !!related &&
      expected.filter(isAfter)[0].related === 'null' &&
      differsOnlyAgain(expected, actual),
  },
];

const FIREFOX_68 = [
  {
    reason: 'an event that does not bubble misses the other listeners of a host that was removed',
    spoils: (scenario, expected, actual) =>
      !!scenario.again &&
      !scenario.bubbles &&
      /detach/.test(scenario.listeners.join()) &&
      differsOnlyAgain(expected, actual),
  },
];

const isChromium = /^chromium/.test(setup.engine) && !setup.shady;
/** The engines that have `window-capture-order` in its first form. */
const mixesAtWindow = /^(chromium|qtwebkit|firefox[67]8)/.test(setup.engine);
const mixesAtHosts = /^chromium(56|64|70)/.test(setup.engine);
export const limits = isPhantom
  ? PHANTOM
  : [].concat(
      isChromium ? CHROMIUM : [],
      setup.engine === 'chromium56' ? CHROMIUM_56 : [],
      setup.engine === 'firefox68' ? FIREFOX_68 : [],
      mixesAtWindow ? AT_WINDOW : [],
      mixesAtHosts ? AT_DETACHED_HOST : [],
    );
