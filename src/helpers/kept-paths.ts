// The Standard fixes a path before listeners change the tree. The nearest that a helper can come is to
// build it when it first reads the event, and to keep it until that dispatch is over.
import { eventPath, finalView, indexOnPath, type PathItem } from '../core/event-path';
import { NO_TARGETS, type Targets, type View } from '../core/scopes';
import type { Tree } from '../core/tree';
import { haveSameItems } from '../support/arrays';
import { weakMap } from '../support/weak-map';
import type { Original } from './types';

export type Path = PathItem<EventTarget>[];

/** One dispatch, as far as it decides the path. */
export interface Start extends Original {
  /** The event's list before retargeting, if it has been given one. */
  list: Targets<EventTarget> | undefined;
}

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
  const { path } = record;
  if (!path) return;
  const isSame = !target || target === record.target || indexOnPath(path, target) >= 0;
  record.target = isSame ? target : undefined;
  record.path = undefined;
  record.way = undefined;
}

/** `targetNow` gives what the DOM has as the event's target. */
export function keptPath(
  tree: Tree,
  event: Event,
  start: Start,
  targetNow: () => EventTarget | null,
): Path {
  const { target, relatedTarget, list, way = [] } = start;
  const known = kept.get(event);
  if (known?.path && known.target === target && haveSameItems(known.way!, way)) return known.path;

  // An event that is dispatched again starts from what its last dispatch left.
  const given = list || relatedTarget;
  const earlier = known && !known.path && known.given === given ? known.finalView : undefined;
  const relatedTargets =
    earlier?.relatedTargets || list || (relatedTarget ? [relatedTarget] : NO_TARGETS);
  const path = buildPath(tree, event, start, relatedTargets);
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
  (start.onEnd || setTimeout)(() => end(record, targetNow()));
  return path;
}

/** What the last dispatch should have left, if we saw it. `target` is what the DOM has. */
export function keptView(event: Event, target: EventTarget | null): View<EventTarget> | undefined {
  const record = kept.get(event);
  if (!record) return undefined;
  end(record, target);
  return record.target === target ? record.finalView : undefined;
}

export function forget(event: Event): void {
  if (kept.get(event)) kept.set(event, undefined);
}
