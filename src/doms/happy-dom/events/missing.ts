// What listeners read of an event, and happy-dom lacks. A version that has a member keeps its own.
import type { Win } from '../../../core/dom';
import { read } from '../../../support/objects';
import { assignable, type Patcher } from '../../../support/patches';
import { eventTypeOf, fieldsOf, type Keys } from '../internals';
import { setCanceledFlag } from './members';

const MODIFIERS: Record<string, string | undefined> = {
  Alt: 'altKey',
  Control: 'ctrlKey',
  Meta: 'metaKey',
  Shift: 'shiftKey',
};

function getModifierState(this: Event, key: string): boolean {
  return MODIFIERS.hasOwnProperty(key) && !!read(this, MODIFIERS[key]!);
}

/** https://dom.spec.whatwg.org/#dom-event-returnvalue */
const returnValue = (keys: Keys): PropertyDescriptor => ({
  get(this: Event) {
    return !fieldsOf(this)[keys.defaultPrevented];
  },
  set(this: Event, value: unknown) {
    // Suites make do with a plain event for this one, which has a text in that place.
    if (eventTypeOf(keys, this) === 'beforeunload') assignable('returnValue').call(this, value);
    else if (!value) setCanceledFlag(keys, this);
  },
});

export function supplyMembers(keys: Keys, patcher: Patcher, window: Win): void {
  const { Event, UIEvent, MouseEvent, KeyboardEvent } = window;
  function supply(
    { prototype }: { prototype: Event },
    name: string,
    member: PropertyDescriptor,
  ): void {
    if (!(name in prototype)) patcher.define(prototype, name, member);
  }
  function derive<Kind extends Event>(
    kind: { prototype: Kind },
    name: string,
    from: (event: Kind) => unknown,
  ): void {
    function get(this: Kind): unknown {
      return from(this);
    }
    supply(kind, name, { get, set: assignable(name) });
  }
  supply(Event, 'isTrusted', { value: false, writable: true });
  supply(Event, 'returnValue', returnValue(keys));
  derive(Event, 'srcElement', (event) => fieldsOf(event)[keys.target]);
  derive(MouseEvent, 'x', (event) => event.clientX);
  derive(MouseEvent, 'y', (event) => event.clientY);
  derive(MouseEvent, 'which', (event) => event.button + 1);
  derive(KeyboardEvent, 'which', (event) => event.keyCode);
  derive(UIEvent, 'which', () => 0);
  for (const kind of [MouseEvent, KeyboardEvent]) {
    supply(kind, 'getModifierState', { value: getModifierState, writable: true });
  }
}
