// What an event's members should say right now.
import { visibleItems } from '../core/composed-path';
import { isAtTarget, type View } from '../core/event-path';
import { retargetAny } from '../hosts/ancestry';
import {
  engineRelatedTarget,
  engineTouchTargets,
  engineValue,
  hasList,
  listOfOne,
} from './engine-values';
import { Defect } from './realm';
import {
  dispatchOf,
  finalView,
  indexOf,
  isCapturing,
  itemAt,
  leftAloneOf,
  rests,
  type Dispatch,
  type Item,
} from './state';

/** The item whose listeners are running, ours or not. */
const currentItem = (dispatch: Dispatch): Item | undefined =>
  dispatch.running
    ? itemAt(dispatch, dispatch.step)
    : engineValue(dispatch.event, 'eventPhase') &&
      dispatch.items[indexOf(dispatch, engineValue(dispatch.event, 'currentTarget'))];

/** The event's targets, or undefined if the engine's are right. */
export function viewOf(event: Event): View<EventTarget> | undefined {
  const dispatch = dispatchOf(event);
  const item = dispatch && currentItem(dispatch);
  // An engine with shadow trees reveals the related target of real input only bit by bit.
  if (item && (!dispatch.joined || dispatch.realm.engineParent || hasList(event)))
    return item.scope;
  const rest = rests.get(event);
  const view = dispatch ? dispatch.original : rest;
  if (!view) return view;
  const engineRelated = engineRelatedTarget(event);
  if (!item && !engineValue(event, 'eventPhase')) {
    if (dispatch) return finalView(dispatch);
    if (
      engineValue(event, 'target') === rest!.engineTarget &&
      engineRelated === rest!.engineRelated
    )
      return rest;
    if (!hasList(event)) return undefined;
  }

  // Otherwise we go by what the engine shows. At a node, one with shadow trees is right as it is.
  const engineNode = engineValue(event, 'currentTarget');
  const node = item ? item.node : engineNode;
  const isRight =
    dispatch &&
    !dispatch.realm.engineParent &&
    !hasList(event) &&
    node === engineNode &&
    node.nodeType;
  const seen = (target: EventTarget | null): EventTarget | null =>
    isRight ? target : retargetAny(target, node);
  return {
    seenTarget: node === engineNode ? seen(engineValue(event, 'target')) : item!.scope.seenTarget,
    related: (hasList(event) ? view.related : listOfOne(engineRelated)).map(seen),
    touched: engineTouchTargets(event).map((touched) => retargetAny(touched, node)),
  };
}

/** Each gives the value of the member of its name, or undefined to leave it to the engine. */
export type Answer = (event: Event) => unknown;

export const target: Answer = (event) => {
  const view = viewOf(event);
  return view && view.seenTarget;
};

export const relatedTarget: Answer = (event) => {
  const alone = leftAloneOf(event);
  // Old Chromium does not retarget at the window, which is no node.
  if (alone && alone.outerRelated && !(engineValue(event, 'currentTarget') || {}).cloneNode)
    return alone.outerRelated;
  const view = viewOf(event);
  return view && (view.related[0] || null);
};

/** `toElement` and `fromElement` each stand for the target or the related target, by the type. */
export const eitherTarget =
  (name: string): Answer =>
  (event) => {
    const value = engineValue(event, name);
    // Pointer events have neither.
    return value && (value === engineValue(event, 'target') ? target : relatedTarget)(event);
  };

export const currentTarget: Answer = (event) => {
  const dispatch = dispatchOf(event);
  if (dispatch && dispatch.running) return itemAt(dispatch, dispatch.step).node;
  // Old WebKit goes on naming a window or a request after dispatch.
  return engineValue(event, 'eventPhase') === 0 ? null : undefined;
};

export const eventPhase: Answer = (event) => {
  const dispatch = dispatchOf(event);
  const item = dispatch && currentItem(dispatch);
  if (!item) return undefined;
  if (dispatch.running) return isAtTarget(item) ? 2 : isCapturing(dispatch, dispatch.step) ? 1 : 3;
  // happy-dom picks its capture listeners by the phase that it reads, so that one must stay.
  return isAtTarget(item) && engineValue(event, 'eventPhase') > 1 ? 2 : undefined;
};

export const composedPath: Answer = (event) => {
  const dispatch = dispatchOf(event);
  const item = dispatch && currentItem(dispatch);
  // In its own turn, an engine with shadow trees knows real input best: it sees every tree.
  const engineKnows =
    !item ||
    (dispatch.joined &&
      !(dispatch.realm.defects & (Defect.Retargeting | Defect.ComposedPath)) &&
      !hasList(event) &&
      item.node === engineValue(event, 'currentTarget'));
  return engineKnows ? undefined : visibleItems(dispatch.items, item.scope).map(({ node }) => node);
};
