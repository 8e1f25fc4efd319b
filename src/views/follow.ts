// Decides how much of a dispatch we must work out ourselves. For most events, that is nothing.
import { CLEARED, eventPath, finalView, indexOnPath } from '../core/event-path';
import { isNode, NONE } from '../core/dom';
import type { Dispatch, DispatchTest, Item } from '../core/records';
import { NO_TARGETS, type View } from '../core/scopes';
import { treeAtDispatch } from './engine-tree';
import { givenList, listOfOne } from '../lists/given-lists';
import { pinTouchTargets } from './touches';

function passesAny(tests: DispatchTest[], dispatch: Dispatch): boolean {
  for (const test of tests) if (test(dispatch)) return true;
  return false;
}

export const isComposed = (dispatch: Dispatch): boolean =>
  dispatch.realm.views.composedOf(dispatch.event) &&
  !passesAny(dispatch.realm.views.keepInTree, dispatch);

/** An event that is dispatched again starts from what its last dispatch left. */
function originalView(
  dispatch: Dispatch,
  earlier: View<EventTarget> | undefined,
): View<EventTarget> {
  const { realm, event } = dispatch;
  return {
    target: dispatch.origin,
    relatedTargets:
      (dispatch.hasList && givenList(event)) ||
      earlier?.relatedTargets ||
      listOfOne(dispatch.relatedTarget),
    touchTargets: earlier?.touchTargets || pinTouchTargets(realm, event),
  };
}

/** Fixes all that the Standard fixes before the first listener runs. */
export function follow(dispatch: Dispatch): void {
  const { realm, type, event } = dispatch;
  const { dom } = realm;
  const mayHaveChanged = !dom.emulation && dom.events.eventPhase(event) !== NONE;
  const tree = mayHaveChanged ? treeAtDispatch(dispatch) : dom;
  const earlier = dispatch.earlier?.view;
  const original = originalView(dispatch, earlier);
  const path = eventPath(tree, original, { composed: isComposed(dispatch), type });
  dispatch.original = original;
  dispatch.path = path;
  dispatch.lastIndex = 0;
  if (dispatch.overrules !== 'all') return;
  // An event that is not dispatched keeps what it had.
  dispatch.finalView = path.length
    ? finalView(path)
    : {
        target: earlier?.target || null,
        relatedTargets: original.relatedTargets,
        touchTargets: original.touchTargets,
      };
}

/** Optimisation: the final view without the path. It is undefined if a related target may end that. */
function outermostView(dispatch: Dispatch): View<EventTarget> | undefined {
  const { realm, origin, relatedTarget } = dispatch;
  const target = realm.dom.outermost(origin);
  const related = relatedTarget && realm.dom.outermost(relatedTarget);
  if (related === target) return undefined;
  if (target !== origin && !isComposed(dispatch)) return CLEARED;
  return { target, relatedTargets: listOfOne(related), touchTargets: NO_TARGETS };
}

function needsPath(dispatch: Dispatch): boolean {
  const { realm, hasList, earlier } = dispatch;
  if (hasList || earlier?.view || earlier?.isStuck || passesAny(realm.views.follow, dispatch))
    return true;
  if (!passesAny(realm.views.checkEnd, dispatch)) return false;
  dispatch.finalView = outermostView(dispatch);
  return !dispatch.finalView;
}

/** An engine with shadow trees shows the target of its own events retargeted, but not their path. */
export function findOrigin(dispatch: Dispatch): void {
  const { realm, event, origin, isFired } = dispatch;
  if (!isFired || !isNode(origin)) return;
  dispatch.origin = realm.dom.events.composedPath(event)[0] || origin;
}

export function chooseAnswers(dispatch: Dispatch): void {
  const { realm, isFired } = dispatch;
  if (passesAny(realm.views.leaveAlone, dispatch)) {
    dispatch.isLeftAlone = true;
  } else if (needsPath(dispatch)) {
    // At the window, the engine may have its own idea of the target: the legacy target override.
    const isFiredOutsideTrees = isFired && !isNode(dispatch.origin);
    dispatch.overrules = isFiredOutsideTrees && !dispatch.hasList ? 'path' : 'all';
    findOrigin(dispatch);
    follow(dispatch);
  } else if (passesAny(realm.views.followPath, dispatch)) {
    dispatch.overrules = 'path';
    follow(dispatch);
  }
}

/** The index of the item that has this node, or -1. */
export function indexOfItem(dispatch: Dispatch, node: EventTarget | null): number {
  const { path } = dispatch;
  const index = path ? indexOnPath(path, node, dispatch.lastIndex) : -1;
  // Optimisation: the next search will be for a neighbour.
  if (index >= 0) dispatch.lastIndex = index;
  return index;
}

export function itemOf(dispatch: Dispatch, node: EventTarget | null): Item | undefined {
  const index = indexOfItem(dispatch, node);
  return index < 0 ? undefined : dispatch.path![index];
}
