// What an event's members should say right now. Undefined leaves the answer to the engine.
import { composedPath as visiblePath } from '../core/composed-path';
import { indexOnPath, isAtTarget } from '../core/event-path';
import { AT_TARGET, CAPTURING_PHASE, isNode, NONE } from '../core/dom';
import type { Dispatch, Invocation, Item, Realm } from '../core/records';
import { retarget } from '../core/retarget';
import type { View } from '../core/scopes';
import { last } from '../support/arrays';
import { dispatchOf, findDispatch, join } from './dispatch';
import { itemOf } from './follow';
import { hasList } from '../lists/given-lists';
import { restingView } from './rest';
import { retargetTouches } from './touches';

export type Answer<Value> = (realm: Realm, event: Event) => Value | undefined;

function dispatchFor(realm: Realm, event: Event): Dispatch | undefined {
  const known = findDispatch(event);
  // Optimisation: while a listener of ours is running, there is no need to ask the engine.
  if (known?.invocation && !known.invocation.stillHolds) return known;
  return (known && dispatchOf(event)) || join(realm, event);
}

function invocationOf({ invocation }: Dispatch): Invocation | undefined {
  return invocation?.stillHolds?.() === false ? undefined : invocation;
}

/** The item whose listeners are running, ours or not. */
function currentItem(dispatch: Dispatch): Item | undefined {
  const invocation = invocationOf(dispatch);
  if (invocation) return invocation.item;
  const { events } = dispatch.realm.dom;
  const isInFlight = dispatch.path && events.eventPhase(dispatch.event) !== NONE;
  return isInFlight ? itemOf(dispatch, events.currentTarget(dispatch.event)) : undefined;
}

/** The item that is being invoked, if the engine is in another tree and gives that one's answers. */
function itemInOtherTree(dispatch: Dispatch): Item | undefined {
  const invocation = invocationOf(dispatch);
  if (!invocation?.isElsewhere) return undefined;
  const engineItem = itemOf(dispatch, dispatch.realm.dom.events.currentTarget(dispatch.event));
  return engineItem?.scope === invocation.item.scope ? undefined : invocation.item;
}

/** The view from a node that is not on our path: in a closed tree that we never saw, or past its end. */
function viewOffPath({
  realm: { dom },
  event,
  origin,
  original,
  isFired,
}: Dispatch): View<EventTarget> {
  const node = dom.events.currentTarget(event);
  const seen = (target: EventTarget | null): EventTarget | null => retarget(dom, target, node);
  return {
    target: seen(dom.emulation && !isFired ? origin : dom.events.target(event)),
    relatedTargets: original!.relatedTargets.map(seen),
    touchTargets: original!.touchTargets.map(seen),
  };
}

/** The targets of an event in flight, if they are ours to give. */
export function viewDuring(dispatch: Dispatch): View<EventTarget> | undefined {
  if (dispatch.overrules !== 'all') return undefined;
  const item = currentItem(dispatch);
  if (item) return item.scope;
  // Default actions run after the last listener, but before `dispatchEvent` returns.
  const isDone = dispatch.realm.dom.events.eventPhase(dispatch.event) === NONE;
  return isDone ? dispatch.finalView : viewOffPath(dispatch);
}

const viewOf = (realm: Realm, event: Event, dispatch?: Dispatch): View<EventTarget> | undefined =>
  dispatch ? viewDuring(dispatch) : restingView(realm, event);

/** Optimisation: most reads are in a dispatch of which we overrule nothing. */
function isLeftToEngine(event: Event): boolean {
  const dispatch = findDispatch(event);
  return (
    !!dispatch &&
    dispatch.overrules !== 'all' &&
    !dispatch.invocation &&
    !(dispatch.isFired && dispatch.finalView)
  );
}

export const target: Answer<EventTarget | null> = (realm, event) => {
  if (isLeftToEngine(event)) return undefined;
  const dispatch = dispatchFor(realm, event);
  const view = viewOf(realm, event, dispatch);
  if (view) return view.target;
  const invocation = dispatch && invocationOf(dispatch);
  return invocation?.isElsewhere ? invocation.item.node : undefined;
};

function isAtWindow(dispatch: Dispatch): boolean {
  const node = dispatch.realm.dom.events.currentTarget(dispatch.event);
  return !dispatch.isLeftAlone && !!node && !isNode(node);
}

/** An engine with shadow trees shows the related target of its own events only as they move inward. */
function isRevealedInSteps(dispatch: Dispatch): boolean {
  const { isFired, overrules, hasList, realm, event } = dispatch;
  if (!isFired || hasList || (overrules !== 'all' && !itemInOtherTree(dispatch))) return false;
  // Beneath an emulation, only the engine's own trees change it.
  return !realm.dom.emulation || realm.dom.events.relatedTarget(event) !== dispatch.relatedTarget;
}

export const relatedTarget: Answer<EventTarget | null> = (realm, event) => {
  const dispatch = dispatchFor(realm, event);
  if (dispatch && isRevealedInSteps(dispatch)) {
    const { dom } = realm;
    const node = invocationOf(dispatch)?.item.node || dom.events.currentTarget(event);
    return retarget(dom, dom.events.relatedTarget(event), node);
  }
  const view = viewOf(realm, event, dispatch) || (dispatch && itemInOtherTree(dispatch)?.scope);
  // At rest, a list answers for itself.
  if (view) return !dispatch && hasList(event) ? undefined : view.relatedTargets[0] || null;
  if (!dispatch?.relatedTarget || !realm.views.retargetsAtWindow || !isAtWindow(dispatch)) return;
  return dispatch.finalView?.relatedTargets[0] || realm.dom.outermost(dispatch.relatedTarget);
};

export const currentTarget: Answer<EventTarget | null> = (realm, event) => {
  const dispatch = dispatchFor(realm, event);
  // Old WebKit goes on naming a window or a request after dispatch.
  return dispatch ? invocationOf(dispatch)?.item.node : null;
};

export const eventPhase: Answer<number> = (realm, event) => {
  const dispatch = dispatchFor(realm, event);
  const invocation = dispatch && invocationOf(dispatch);
  if (invocation || dispatch?.overrules !== 'all') return invocation?.eventPhase;
  const item = currentItem(dispatch);
  // A DOM in script may pick its capture listeners by the phase that it reads, so that one stays.
  const isCapturing = realm.dom.events.eventPhase(event) === CAPTURING_PHASE;
  return item && isAtTarget(item) && !isCapturing ? AT_TARGET : undefined;
};

/** An engine with shadow trees may end a path for reasons that are newer than this library. */
function upToEnginesEnd({ realm: { dom }, event, path }: Dispatch): Item[] {
  const end = dom.emulation ? undefined : last(dom.events.composedPath(event));
  const index = end ? indexOnPath(path!, end) : -1;
  const isInShadowTree = index >= 0 && path![index]!.scope.outer !== null;
  return isInShadowTree ? path!.slice(0, index + 1) : path!;
}

export const composedPath: Answer<EventTarget[]> = (realm, event) => {
  const dispatch = dispatchFor(realm, event);
  if (!dispatch) return realm.dom.events.eventPhase(event) === NONE ? [] : undefined;
  const item = dispatch.overrules === 'nothing' ? itemInOtherTree(dispatch) : currentItem(dispatch);
  return item && visiblePath(upToEnginesEnd(dispatch), item.scope);
};

export type TouchListName = 'touches' | 'changedTouches' | 'targetTouches';

/** A view has the targets of `touches`, and then those of `changedTouches`. */
function indexInView(
  all: readonly Touch[],
  name: TouchListName,
  list: TouchList,
  index: number,
): number {
  if (name === 'touches') return index;
  if (name === 'changedTouches') return all.length - list.length + index;
  // Firefox works out `targetTouches` anew for each node.
  return all.map((touch) => touch.identifier).indexOf(list[index]!.identifier);
}

/** One of the engine's three lists, as the current target may see it. */
export function touchList(
  realm: Realm,
  event: Event,
  name: TouchListName,
  list: TouchList,
): TouchList {
  const { dom } = realm;
  const dispatch = dispatchFor(realm, event);
  const view = viewOf(realm, event, dispatch);
  const invocation = dispatch && invocationOf(dispatch);
  const isWrong = view || invocation || (dispatch ? isAtWindow(dispatch) : event.isTrusted);
  if (!isWrong) return list;
  const node = invocation?.item.node || dom.events.currentTarget(event);
  const all = dom.events.touches(event);
  return retargetTouches(dom.window, list, (touch, index) => {
    const place = view ? indexInView(all, name, list, index) : -1;
    return place >= 0 ? view!.touchTargets[place] || null : retarget(dom, touch.target, node);
  });
}
