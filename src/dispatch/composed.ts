// The composed flag, for engines that have none.
import type { Members } from '../support/members';
import { weakMap } from '../support/objects';
import { engineValue } from './engine-values';

/** The flag of each event that a script made. */
export const composedFlags = /* @__PURE__ */ weakMap<object, boolean>();

export function suppliedComposed(event: Members): boolean {
  const flag = '__composed' in event ? event.__composed : composedFlags.get(event);
  // Any other event that has a target was fired by the engine, if only through `click()`.
  return !!(flag === undefined
    ? engineValue(event, 'srcElement') &&
      ('view' in event
        ? !/^(mouse|pointer)(enter|leave)/.test(event.type)
        : /^(input|copy|cut|paste)$/.test(event.type))
    : flag);
}

export const composedOf = (event: Members): boolean =>
  'composed' in event ? event.composed : suppliedComposed(event);
