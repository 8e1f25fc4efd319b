// Temporary listeners that bring us in at the right moment among listeners that we cannot wrap.
import { retarget } from '../core/retarget';
import { ADD, REMOVE } from '../hosts/host';
import { undoAll } from '../support/members';
import { engineRelatedTarget, hasList } from './engine-values';
import { lendMembers } from './event-members';
import { Defect, type Realm } from './realm';
import { itemAt, type Dispatch, type Item } from './state';
import { catchUp, isOwed, listAt, noteStop } from './steps';

export const engineOptions = (realm: Realm, options: AddEventListenerOptions): unknown =>
  realm.defects & Defect.ListenerOptions ? options.capture : options;

/** The first node of the path that the engine can dispatch at. */
export function engineTarget({ realm, items }: Dispatch): EventTarget | undefined {
  const item = items[items[0] && realm.isVirtual && realm.isVirtual(items[0].node) ? 1 : 0];
  return item && !realm.drive ? item.node : undefined;
}

/** Marks the items that the engine will not visit, and returns the last step that it will give. */
function markSkipped(dispatch: Dispatch): number {
  const { realm, items, event } = dispatch;
  const { defects, engineParent } = realm;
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
    if (event.bubbles || node === (engineParent ? first : scope.seenTarget))
      last = items.length + index;
  });
  return last;
}

/** Acts when the engine has run all other listeners of a step. */
function anchor(dispatch: Dispatch, step: number, until: number, then?: () => void): void {
  const { realm, eventType, undos, items } = dispatch;
  const item = itemAt(dispatch, step);
  const capture = step < items.length;
  const listener = (event: Event): void => {
    // A path that has grown has anchors of its own for bubbling.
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
export function stopEngine({ realm, event }: Dispatch): void {
  const undos = lendMembers(event);
  if (realm.installed || hasList(event)) event.stopPropagation();
  undoAll(undos);
}

/** Returns the last owed capture step that has listeners and no step of the engine's before it. */
export function placeAnchors(dispatch: Dispatch): number {
  const { realm, items, joined, event } = dispatch;
  const last = (dispatch.engineEnd ||= markSkipped(dispatch));
  const end = 2 * items.length - 1;
  let previous = -1;
  let unanchored = -1;
  for (let step = 0; step <= last; step++) {
    const isLate = step < items.length ? isOwed(dispatch, step) : itemAt(dispatch, step).skipped;
    if (!isLate) previous = step;
    else if (!listAt(dispatch, step)) continue;
    // Where the getters are fixed, a listener that we ran from another node would see that node.
    else if (realm.defects & Defect.FixedProperties) anchor(dispatch, items.length, items.length);
    else if (previous < 0) unanchored = step;
    else anchor(dispatch, previous, step);
  }
  const outermost = items[items.length - 1];
  // An engine with shadow trees ends the path of real input by itself. The first steps of another
  // event may move its target before the engine has fixed a path.
  const isCut = (dispatch.isCut =
    (!joined || realm.engineParent || hasList(event)) &&
    (!outermost ||
      (outermost.scope.outer && (realm.engineParent || dispatch.original.related.length)) ||
      (unanchored >= 0 && !joined)));
  if (
    last >= 0 &&
    (isCut || outermost!.skipped || (realm.engineParent && (joined || !event.bubbles)))
  ) {
    anchor(dispatch, last, end, () => isCut && stopEngine(dispatch));
  }
  return unanchored;
}
