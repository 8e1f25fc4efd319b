// `composed`, and the event constructors that are missing or drop it.
import { composedFlags, suppliedComposed } from '../dispatch/composed';
import { PRIVATE_TYPE, type Win } from '../hosts/host';
import { check } from '../support/arguments';
import { create } from '../support/create';
import type { Members, Patch } from '../support/members';
import { attempt, getOwnPropertyNames, getPrototypeOf } from '../support/objects';

/** The parameters of `initMouseEvent` after the type. Those of `initUIEvent` begin the same. */
const PARAMETERS =
  'bubbles cancelable view detail screenX screenY clientX clientY ctrlKey altKey shiftKey metaKey button relatedTarget';

/** Makes a UI event the way that it was done before constructors. */
function createUIEvent(win: Win, name: string, type: string, init: Members): Members {
  // The engine's focus and key events have members that nothing can set.
  const event: Members = create(
    win.document,
    'createEvent',
    /Mouse|Wheel/.test(name) ? name : 'UIEvent',
  );
  (event.initMouseEvent || event.initUIEvent).apply(
    event,
    [type].concat(PARAMETERS.split(' ').map((key) => init[key])),
  );
  if (/Focus/.test(name)) event.relatedTarget = null;
  for (const key in init) attempt(() => (event[key] = init[key]));
  return event;
}

export function patchComposed(patch: Patch, win: Win): void {
  patch(
    win.Event.prototype,
    'composed',
    'get',
    () =>
      function (this: Event) {
        return suppliedComposed(this);
      },
  );

  getOwnPropertyNames(win).forEach((name) => {
    const Original = /Event$/.test(name) && win[name];
    const prototype = Original && Original.prototype;
    const constructs = attempt(() => new Original(PRIVATE_TYPE));
    if (!prototype || !prototype.initEvent || !(constructs || prototype.initUIEvent)) return;

    function Constructor(this: Event, type: string, init?: Members): Members {
      check(this instanceof Constructor, 'this', 'a new ' + name);
      const event = constructs
        ? new Original(type, init)
        : createUIEvent(win, name, type, init || {});
      // That of a subclass, it may be. WebKit 538 has no `Object.setPrototypeOf`.
      event.__proto__ = getPrototypeOf(this);
      composedFlags.set(event, !!(init && init.composed));
      return event;
    }
    Constructor.prototype = prototype;
    for (const key in Original) (Constructor as Members)[key] = Original[key];
    patch(win, name, 'value', () => Constructor);
    attempt(() => patch(prototype, 'constructor', 'value', () => Constructor));
  });
}
