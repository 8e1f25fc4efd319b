// Compares traces, allowing for the limits of the engine.
import { formatLine } from '../model/scenario.mjs';
import { limits } from './limits.mjs';

/** The reasons of the limits that have been needed. */
export const needed = {};

const allow = (applies) => limits.some((limit) => applies(limit) && (needed[limit.reason] = true));

/** Describes the first difference, if there is one. An expected line need not have every field. */
export function firstDifference(scenario, actual, expected) {
  for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
    const seen = actual[index];
    const right = expected[index];
    const matches = (field) =>
      seen[field] === right[field] ||
      allow(
        ({ excuses }) => excuses && excuses(field, { ...seen, ...right }, seen[field], scenario),
      );
    if (seen && right && Object.keys(right).every(matches)) continue;
    if (allow(({ spoils }) => spoils && spoils(scenario, expected, actual))) return undefined;
    const show = (line) => (line ? formatLine(line) : 'nothing');
    return `line ${index + 1}\n  right: ${show(right)}\n  seen:  ${show(seen)}`;
  }
  return undefined;
}
