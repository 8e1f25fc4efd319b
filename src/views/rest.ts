// What an event shows after its dispatch, where the engine would show something else.
import type { Dispatch, Realm, Rest } from '../core/records';
import type { View } from '../core/scopes';
import { attempt, write } from '../support/objects';
import { weakMap } from '../support/weak-map';
import { keepList } from '../lists/given-lists';

const rests = /* @__PURE__ */ weakMap<Event, Rest>();

export function restOf({ dom: { events } }: Realm, event: Event): Rest | undefined {
  const rest = rests.get(event);
  const holds =
    rest &&
    rest.engineTarget === events.target(event) &&
    rest.engineRelatedTarget === events.relatedTarget(event);
  return holds ? rest : undefined;
}

export const restingView = (realm: Realm, event: Event): View<EventTarget> | undefined =>
  restOf(realm, event)?.view;

/** The realm that has a view for this event, if one has. */
export const restingRealm = (event: Event): Realm | undefined => rests.get(event)?.realm;

/** Old WebKit keeps a stop, and so does Chromium at a target that is no node. */
function clearCancelBubble({ realm, event, origin }: Dispatch): boolean {
  const isStuck =
    (realm.views.keepsStops || !(origin as Partial<Node>).cloneNode) &&
    realm.views.cancelBubbleOf(event);
  if (isStuck) attempt(() => write(event, 'cancelBubble', false));
  return isStuck;
}

/** Returns whether the engine would show the event wrongly from now on. */
export function keepFinalView(dispatch: Dispatch): boolean {
  const { realm, event, finalView: view, original, earlier } = dispatch;
  const isStuck = clearCancelBubble(dispatch);
  if (!view && !isStuck) return false;
  const engineTarget = realm.dom.events.target(event);
  const engineRelatedTarget = realm.dom.events.relatedTarget(event);
  const differs =
    !!view &&
    (view.target !== engineTarget ||
      (view.relatedTargets[0] || null) !== engineRelatedTarget ||
      (!!original && realm.dom.events.touches(event).length > 0));
  if (differs || isStuck || earlier) {
    const kept = differs ? view : undefined;
    rests.set(event, { realm, view: kept, isStuck, engineTarget, engineRelatedTarget });
  }
  if (view && dispatch.hasList) keepList(event, view.relatedTargets, engineTarget, view.target);
  return differs;
}
