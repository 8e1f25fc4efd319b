// What an event shows after its dispatch, where the engine would show something else.
import type { View } from '../core/scopes';
import { attempt } from '../support/objects';
import { weakMap } from '../support/weak-map';
import type { Dispatch } from './dispatch';
import { keepList } from './given-lists';
import type { ViewRealm } from './realm';

interface Rest {
  realm: ViewRealm;
  view: View<EventTarget>;
  /** These change if the event is initialised, or dispatched without us. The view is then void. */
  engineTarget: EventTarget | null;
  engineRelatedTarget: EventTarget | null;
}

const rests = /* @__PURE__ */ weakMap<Event, Rest>();
const stuckEvents = /* @__PURE__ */ weakMap<Event, boolean>();

export function restingView(realm: ViewRealm, event: Event): View<EventTarget> | undefined {
  const rest = rests.get(event);
  const { events } = realm.host;
  const holds =
    rest &&
    rest.engineTarget === events.target(event) &&
    rest.engineRelatedTarget === events.relatedTarget(event);
  return holds ? rest.view : undefined;
}

/** The realm that has a view for this event, if one has. */
export const restingRealm = (event: Event): ViewRealm | undefined => rests.get(event)?.realm;

/** Whether the engine has left the event stopped. Asking clears the note. */
export function takeStuckStop(event: Event): boolean {
  const isStuck = stuckEvents.get(event) === true;
  if (isStuck) stuckEvents.set(event, false);
  return isStuck;
}

export function keepFinalView({ realm, event, finalView: view }: Dispatch): void {
  // Chromium too keeps a stop, at a target that is no node.
  if ((realm.views.keepsStops || view) && event.cancelBubble) {
    stuckEvents.set(event, true);
    attempt(() => {
      event.cancelBubble = false;
    });
  }
  if (!view) return;
  const engineTarget = realm.host.events.target(event);
  const engineRelatedTarget = realm.host.events.relatedTarget(event);
  const differs =
    view.target !== engineTarget ||
    (view.relatedTargets[0] || null) !== engineRelatedTarget ||
    realm.host.events.touches(event).length > 0;
  if (differs) rests.set(event, { realm, view, engineTarget, engineRelatedTarget });
  else if (rests.get(event)) rests.set(event, undefined);
  keepList(event, view.relatedTargets, engineTarget, view.target);
}
