// What the helpers need to know of ShadyDOM's events, when the polyfill has not taken over from it.
import type { Original } from '../../helpers/reader';
import { getterOf } from '../../support/objects';
import { SHADY } from './internals';

/** Its listeners slip a prototype under an event, and note the targets that it had. */
interface ShadyEvent extends Event {
  relatedTarget?: EventTarget | null;
  __shady_sourceProto?: object;
  __target?: EventTarget;
  __relatedTarget?: EventTarget | null;
}

export function shadyOriginal(event: ShadyEvent): Original | undefined {
  const unpatched = event.__shady_sourceProto || event;
  const getTarget = getterOf<Event, EventTarget | null>(unpatched, 'target');
  // Every version of the polyfill gives the engine's prototype a `__target`.
  if (
    getTarget &&
    SHADY + 'addEventListener' in event.currentTarget! &&
    !('__target' in unpatched)
  ) {
    return {
      // The note outlasts its dispatch, but is all there is when ShadyDOM dispatches by itself.
      target: getTarget.call(event) || event.__target!,
      relatedTarget: event.__relatedTarget || event.relatedTarget,
    };
  }
  return undefined;
}
