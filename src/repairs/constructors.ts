// Wraps every event constructor of an old engine, and supplies those of UI events that it lacks.
import { PRIVATE_TYPE, type Win } from '../core/dom';
import { check } from '../support/arguments';
import { createEvent } from '../support/create';
import { attempt, prototypeOf, read, setPrototype, write } from '../support/objects';
import type { Patcher } from '../support/patches';

interface Constructor {
  new (type: string, init?: EventInit): Event;
  prototype: Event;
}

type OnConstruct = (event: Event, init: EventInit | undefined) => void;

/** The parameters of `initMouseEvent` after the type. Those of `initUIEvent` begin the same. */
const PARAMETERS =
  'bubbles cancelable view detail screenX screenY clientX clientY ctrlKey altKey shiftKey metaKey button relatedTarget';

/** Makes a UI event the way that it was done before constructors. */
function createUIEvent(window: Win, name: string, type: string, init: EventInit): Event {
  // The engine's focus and key events have members that nothing can set.
  const event = createEvent(window.document, /Mouse|Wheel/.test(name) ? name : 'UIEvent');
  const initialise = read(event, 'initMouseEvent') || read(event, 'initUIEvent');
  const values = PARAMETERS.split(' ').map((key) => read(init, key));
  (initialise as (...values: unknown[]) => void).apply(event, [type as unknown].concat(values));
  if (/Focus/.test(name)) write(event, 'relatedTarget', null);
  for (const key in init) {
    if (key !== 'composed') attempt(() => write(event, key, read(init, key)));
  }
  return event;
}

function patchConstructor(
  patcher: Patcher,
  window: Win,
  name: string,
  onConstruct: OnConstruct,
): void {
  const Original = read(window, name) as Constructor | undefined;
  const prototype = Original?.prototype;
  if (!Original || !prototype?.initEvent) return;
  const constructs = !!attempt(() => new Original(PRIVATE_TYPE));
  if (!constructs && !('initUIEvent' in prototype)) return;
  const needsType = !attempt(() => new (Original as new () => Event)());
  const needsNew = !attempt(() => (Original as unknown as (type: string) => Event)(PRIVATE_TYPE));

  function Wrapper(this: unknown, type: string, init?: EventInit): Event {
    const isNew = this instanceof Wrapper;
    check(isNew || !needsNew, 'this', 'a new ' + name);
    check(arguments.length > 0 || !needsType, 'type', 'given');
    const event = constructs
      ? new Original!(type, init)
      : createUIEvent(window, name, type, init || {});
    // It may be that of a subclass.
    if (isNew) setPrototype(event, prototypeOf(this as object));
    onConstruct(event, init);
    return event;
  }
  Wrapper.prototype = prototype;
  for (const key in Original) write(Wrapper, key, read(Original, key));
  patcher.method(window, name, () => Wrapper);
  attempt(() => patcher.method(prototype, 'constructor', () => Wrapper));
}

export function patchConstructors(patcher: Patcher, window: Win, onConstruct: OnConstruct): void {
  for (const name of Object.getOwnPropertyNames(window)) {
    if (/Event$/.test(name)) patchConstructor(patcher, window, name, onConstruct);
  }
}
