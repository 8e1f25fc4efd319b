// Takes over from ShadyDOM, which has listener methods and `on…` properties of its own.
import { CAPTURING_PHASE } from '../../core/dom';
import type { Dispatch } from '../../core/records';
import { watch } from '../../delivery/sentinels';
import { findDispatch } from '../../views/dispatch';
import type { Installing } from '../adapter';
import { holdersOf } from '../native/engine';
import { patchEvents } from '../native/dom';
import { patchMethods } from '../native/methods';
import { patchHandlers } from './handlers';
import { SHADY, type Shady } from './internals';
import { earlierListeners, isRelayed } from './own-listeners';
import { forEachSlipped, rootPrototype } from './prototypes';

/** The engine takes these past the end of their tree, or not to its host, where an attribute may listen. */
const MISROUTED_TYPES = [
  'change',
  'submit',
  'reset',
  'select',
  'selectstart',
  'formdata',
  'focus',
  'blur',
];

function takeOver(installing: Installing, holder: object): void {
  const earlier = earlierListeners(installing.realm);
  patchMethods(installing, holder, '', earlier);
  patchMethods(installing, holder, SHADY, earlier);
  patchHandlers(installing, holder);
}

/** Hears ShadyDOM give an heir of the holder this property, and decides its value. */
function intercept<This extends object>(
  { patcher }: Installing,
  holder: object,
  name: string,
  decide: (given: object, heir: This) => unknown,
  get?: (this: This) => unknown,
): void {
  function set(this: This, given: object): void {
    const value = decide(given, this);
    Object.defineProperty(this, name, { value, configurable: true, writable: true });
  }
  patcher.define(holder, name, { get, set, enumerable: false });
}

/** ShadyDOM's own listeners start from these two, and would read them retargeted. */
function patchOriginalTargets(installing: Installing): void {
  const { realm, global } = installing;
  const { prototype } = global.Event;
  function originalOf(event: Event): Dispatch['original'] {
    const dispatch = findDispatch(event);
    // Otherwise the engine's target stands: the document, for the window's `load`.
    return dispatch?.overrules === 'all' ? dispatch.original : undefined;
  }

  // It relays focus from a listener on the window, which skips an event that it has seen. We call
  // those listeners instead, since before 2.7 the relay leaves the event with a wrong, fixed phase.
  // Only the window's own focus is left to it, as that has no later pass for stand-ins.
  function seemsSeen(this: Event): true | undefined {
    const { events, window } = realm.dom;
    if (!isRelayed(this.type) || events.currentTarget(this) !== window) return undefined;
    const dispatch = findDispatch(this);
    const isOurs = dispatch?.isFired === false || events.eventPhase(this) === CAPTURING_PHASE;
    return (isOurs && !dispatch?.invocation) || undefined;
  }
  intercept<Event>(
    installing,
    prototype,
    '__target',
    (given, event) => originalOf(event)?.target || given,
    seemsSeen,
  );
  intercept<Event>(installing, prototype, '__relatedTarget', (given, event) => {
    const original = originalOf(event);
    return original ? original.relatedTargets[0] : given;
  });
}

export function patchShady(installing: Installing, shady: Shady): boolean {
  const { patcher, realm, global } = installing;
  patchEvents(installing);
  const interfaces = [global.Window, global.Element, global.HTMLElement, global.HTMLSlotElement];
  holdersOf(global)
    .concat(
      interfaces.filter(Boolean).map(({ prototype }) => prototype),
      rootPrototype(global.document),
    )
    .forEach((holder) => takeOver(installing, holder));
  patchOriginalTargets(installing);
  // Its own starts from `target`, which it expects not to be retargeted.
  patcher.method(shady, 'composedPath', () => (event: Event) => event.composedPath());
  forEachSlipped(installing, shady, (holder) => takeOver(installing, holder));
  MISROUTED_TYPES.forEach((type) => patcher.onUndo(watch(realm, global, type)));
  return true;
}
