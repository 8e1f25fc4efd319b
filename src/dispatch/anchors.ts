// Temporary listeners that bring us in at the right moment among listeners that we cannot wrap.
import { retarget } from '../core/retarget';
import { isDriven } from '../hosts/happy-dom';
import { ADD, REMOVE } from '../hosts/host';
import { undoAll } from '../support/members';
import { engineRelatedTarget, hasList } from './engine-values';
import { engineOptions } from './options';
import { Defect, type Realm } from './realm';
import { itemAt, type Dispatch, type Item } from './state';
import { catchUp, isOwed, listAt, noteStop, stopUnseen } from './steps';

/** The first node of the path that the engine can dispatch at. */
export function engineTarget({ realm, items }: Dispatch): EventTarget | undefined {
  const item = items[items[0] && realm.isVirtual && realm.isVirtual(items[0].node) ? 1 : 0];
  return item && !isDriven(realm) ? item.node : undefined;
}

/** Marks the items that the engine will not visit, and returns the last step that it will give. */
function markSkipped(dispatch: Dispatch): number {
  const { realm, items, event } = dispatch;
  const { defects, engineParent } = realm;
  const { bubbles } = event;
  const first = engineTarget(dispatch);
  let expected: unknown = first;
  let last = -1;
  items.forEach((item: Item, index) => {
    const { node, scope } = item;
    item.skipped = engineParent
      ? node !== expected
      : !!index &&
        !!(defects & Defect.DetachedPath
          ? !realm.windowOf(scope.rootNode)
          : defects & Defect.WindowInPath &&
            node === realm.win &&
            scope.seenTarget === retarget(realm, engineRelatedTarget(event), null));
    if (item.skipped) return;
    if (engineParent) expected = engineParent(node);
    if (bubbles || node === (engineParent ? first : scope.seenTarget)) last = items.length + index;
  });
  return last;
}

/**
 * Whether a listener of ours could silence the page's. The engine gives such an event to `mousewheel`
 * or `webkit…` listeners only at a target that has none of this type. An emulation cannot do without.
 */
export const hidesLegacyType = (realm: Realm, type: string): boolean =>
  !realm.engineParent && /^(wheel|transitionend|animation)/.test(type);

/** Acts when the engine has run all other listeners of a step. */
function anchor(dispatch: Dispatch, step: number, until: number, then?: () => void): void {
  const { realm, eventType, undos, items } = dispatch;
  if (dispatch.event.isTrusted && hidesLegacyType(realm, eventType)) return;
  const item = itemAt(dispatch, step);
  const capture = step < items.length;
  const listener = (event: Event): void => {
    // Anchors that were placed anew replace those for bubbling.
    if (event !== dispatch.event || (!capture && items !== dispatch.items)) return;
    noteStop(dispatch, step);
    // A listener that was added here meanwhile comes after us, and so is ours to run.
    dispatch.anchored = step;
    catchUp(dispatch, until);
    if (then) then();
  };
  realm.callEngine(
    item.node,
    ADD,
    eventType,
    listener,
    engineOptions(realm, { capture, passive: false }),
  );
  // A stopped event never reaches the listener that would tidy up.
  if (dispatch.joined && !undos[0]) realm.win.setTimeout(() => undoAll(undos));
  undos.push(() => realm.callEngine(item.node, REMOVE, eventType, listener, capture));
}

/** Keeps the rest of the engine's path from hearing the event, if its listeners are our concern. */
export function stopEngine(dispatch: Dispatch): void {
  if (dispatch.realm.installed || hasList(dispatch.event)) stopUnseen(dispatch);
}

/**
 * Anchors each owed step that has listeners to the engine's step before it, or else to its first.
 * Returns the last of them if the engine has no capture step to offer, and otherwise -1.
 */
function anchorOwedSteps(dispatch: Dispatch, last: number): number {
  const { length } = dispatch.items;
  let previous = -1;
  let waiting = -1;
  for (let step = 0; step <= last; step++) {
    if (!(step < length ? isOwed(dispatch, step) : itemAt(dispatch, step).skipped)) {
      previous = step;
      if (waiting >= 0 && step < length) {
        anchor(dispatch, step, step);
        waiting = -1;
      }
    } else if (listAt(dispatch, step)) {
      // Where the getters are fixed, a listener that we ran from another node would see that node.
      if (dispatch.realm.defects & Defect.FixedProperties) anchor(dispatch, length, length);
      else if (previous < 0) waiting = step;
      else anchor(dispatch, previous, step);
    }
  }
  return waiting;
}

/** Returns the last step that must run before the engine begins, or -1. */
export function placeAnchors(dispatch: Dispatch): number {
  const { realm, items, joined, event } = dispatch;
  const { engineParent } = realm;
  const last = (dispatch.engineEnd ||= markSkipped(dispatch));
  const early = anchorOwedSteps(dispatch, last);
  const outermost = items[items.length - 1];
  const endsEarly =
    !outermost || (outermost.scope.outer && (engineParent || dispatch.original.related.length));
  // An engine with shadow trees ends the path of real input by itself. Early steps may move the
  // target, before the engine has fixed its path.
  const isCut = (dispatch.isCut = joined
    ? endsEarly && (engineParent || hasList(event))
    : endsEarly || early >= 0 || dispatch.isCut);
  // Real input is not planned anew for a bubble listener that is added on its way.
  const mayLeaveSteps = engineParent && items[1] && (joined || !event.bubbles);
  if (last >= 0 && (isCut || outermost!.skipped || mayLeaveSteps)) {
    anchor(dispatch, last, 2 * items.length - 1, () => isCut && stopEngine(dispatch));
  }
  return early;
}

/** For when our path, or the engine's, is no longer what it was. */
export function placeAnchorsAnew(dispatch: Dispatch, items: Item[]): void {
  dispatch.items = items.slice();
  dispatch.engineEnd = 0;
  placeAnchors(dispatch);
}
