// The limits that docs/engines.md gives. An entry `excuses` one field of one line, or `spoils` a
// whole scenario.
import { isPhantom, setup } from './context.mjs';

const isAfter = (line) => /^returned/.test(line.listener);
// A line of a case table may give no path.
const isDetached = ({ path }) => !!path && !/document|window/.test(path);
const mayDetach = ({ tree, listeners }) => /~|detach/.test(tree + listeners.join());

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

const isChromium = /^chromium/.test(setup.engine) && !setup.shady;
export const limits = isPhantom ? PHANTOM : isChromium ? CHROMIUM : [];
