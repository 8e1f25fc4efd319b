// Old WebKit has no `composed`. Its constructors are wrapped, or supplied, to carry the flag.
import type { Realm } from '../core/records';
import type { Repair } from '../doms/adapter';
import { read } from '../support/objects';
import { assignable } from '../support/patches';
import { weakMap } from '../support/weak-map';
import { patchConstructors } from './constructors';
import { plainEvent } from './lab';

/** The flag of each event that a script has made or dispatched. */
const flags = /* @__PURE__ */ weakMap<Event, boolean>();

/** What the UI Events specification says of an event that the engine fired. */
const isComposedByType = (event: Event): boolean =>
  'view' in event
    ? !/^(mouse|pointer)(enter|leave)/.test(event.type)
    : /^(input|copy|cut|paste)$/.test(event.type);

function suppliedComposed({ dom }: Realm, event: Event): boolean {
  const flag = dom.emulation?.composedOf?.(event) ?? flags.get(event);
  // Any other event that has a target was fired by the engine, if only through `click()`.
  return flag ?? (!!dom.events.target(event) && isComposedByType(event));
}

export const composed: Repair = {
  probe: (lab) => !plainEvent(lab).composed,
  configure(realm) {
    realm.views.composedOf = (event) => {
      // A script's dispatch asks before the event has a target, and must get the same answer later.
      flags.set(event, suppliedComposed(realm, event));
      return !!(read(event, 'composed') ?? flags.get(event));
    };
  },
  patch({ patcher, global, realm }) {
    patcher.define(global.Event.prototype, 'composed', {
      get(this: Event) {
        return suppliedComposed(realm, this);
      },
      set: assignable('composed'),
    });
    patchConstructors(patcher, global, (event, init) => flags.set(event, !!init?.composed));
  },
};
