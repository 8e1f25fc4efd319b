// The Standard fixes a path before listeners change the tree. The nearest that a helper can come is to
// build it when it first reads the event, and to keep it until that dispatch is over.
import { eventPath, finalView, type PathItem } from '../core/event-path';
import { NO_TARGETS, type Targets, type View } from '../core/scopes';
import type { Tree } from '../core/tree';
import { isUIEvent } from '../support/arguments';
import { haveSameItems, includes } from '../support/arrays';
import { weakMap } from '../support/weak-map';
import type { Original, Reading } from './types';

export type Path = PathItem<EventTarget>[];

interface Kept {
  /** The list or the related target that the event had. */
  given: unknown;
  finalView: View<EventTarget>;
  /** What the DOM has as the target. At rest, another tells of a dispatch that we did not see. */
  target: EventTarget | null | undefined;
  /** Both go when the dispatch is over, as the page may keep the event and drop the nodes. */
  path?: Path;
  way?: readonly EventTarget[];
}

const kept = /* @__PURE__ */ weakMap<Event, Kept>();

/** The `relatedTarget` of any other than a UI event is the page's own. */
export const relatedOf = (
  { event, list }: Reading,
  { relatedTarget }: Original,
): Targets<EventTarget> =>
  list || (relatedTarget && isUIEvent(event) ? [relatedTarget] : NO_TARGETS);

export const buildPath = (
  tree: Tree,
  { type }: Event,
  { target, composed }: Original,
  relatedTargets: Targets<EventTarget>,
): Path =>
  eventPath(
    tree,
    { target, relatedTargets, touchTargets: NO_TARGETS },
    { composed: composed !== false, type },
  );

function end(record: Kept, target: EventTarget | null): void {
  const { way } = record;
  if (!way) return;
  const isSame = !target || target === record.target || includes(way, target);
  record.target = isSame ? target : undefined;
  record.path = undefined;
  record.way = undefined;
}

/** What the DOM has as the target. */
const targetNow = ({ event, originalOf }: Reading): EventTarget | null =>
  (originalOf(event) || event).target || null;

function isSameDispatch(
  { event, tree, list, originalOf }: Reading,
  known: Kept,
  { target, relatedTarget, way = [] }: Original,
): boolean {
  // An engine that retargets the related target shows more of it in some trees.
  if (known.given !== (list || relatedTarget)) return false;
  if (target === known.target) return haveSameItems(known.way!, way);
  // An engine hides the start of the path again, once the event has left a closed tree.
  const root = !originalOf(event) && tree.shadowRootOf(target!);
  return !!root && tree.isClosed(root) && includes(known.way!, root);
}

export function keptPath(reading: Reading, tree: Tree, original: Original): Path {
  const { event, list } = reading;
  const { target, way = [] } = original;
  const known = kept.get(event);
  if (known?.path && isSameDispatch(reading, known, original)) return known.path;

  // An event that is dispatched again starts from what its last dispatch left.
  const given = list || original.relatedTarget;
  const earlier = known && !known.path && known.given === given ? known.finalView : undefined;
  const relatedTargets = earlier?.relatedTargets || relatedOf(reading, original);
  const path = buildPath(tree, event, original, relatedTargets);
  // One that the Standard would not dispatch keeps what it had.
  const unchanged = { target: earlier?.target || null, relatedTargets, touchTargets: NO_TARGETS };
  const record: Kept = {
    given,
    finalView: path.length ? finalView(path) : unchanged,
    target,
    path,
    way,
  };
  kept.set(event, record);
  (original.onEnd || setTimeout)(() => end(record, targetNow(reading)));
  return path;
}

/** What the last dispatch should have left, if we saw it. */
export function keptView(reading: Reading): View<EventTarget> | undefined {
  const record = kept.get(reading.event);
  if (!record) return undefined;
  const target = targetNow(reading);
  end(record, target);
  return record.target === target ? record.finalView : undefined;
}

export function forget(event: Event): void {
  if (kept.get(event)) kept.set(event, undefined);
}
