// What every reader of an event begins with: what the running listener should see.
import { composedPath } from '../core/composed-path';
import { indexOnPath, isAtTarget } from '../core/event-path';
import { AT_TARGET, isNode, NONE } from '../core/host';
import { retarget } from '../core/retarget';
import { NO_TARGETS, type Targets } from '../core/scopes';
import type { Tree } from '../core/tree';
import { treeAlong } from '../core/tree-along';
import { check, isEvent } from '../support/arguments';
import { last } from '../support/arrays';
import { attempt, has, prototypeOf } from '../support/objects';
import { buildPath, forget, keptPath, keptView } from './kept-paths';
import type { Original } from './types';

/** An event, or a wrapper such as React's synthetic events. */
export type EventLike = Event | { readonly nativeEvent: Event };

export function nativeEventOf(event: EventLike): Event {
  // A DOM in script may delete the target after dispatch.
  check(!!attempt(() => 'target' in event || 'composedPath' in event), 'event', 'an Event');
  return (event as { nativeEvent?: Event }).nativeEvent || (event as Event);
}

/** An event as the running listener should see it. */
export interface Sight {
  tree: Tree;
  /** The event's list before retargeting, if it has been given one. */
  list: Targets<EventTarget> | undefined;
  target: EventTarget | null;
  currentTarget: EventTarget | null;
  eventPhase: number;
  path: EventTarget[];
  /** Missing if the event's own are to stand. */
  relatedTargets?: Targets<EventTarget>;
}

/** Undefined if the DOM's own answers follow its trees, or the polyfill has seen to that. */
type FindOriginal = (event: Event) => Original | undefined;

/** In a DOM that does not follow its trees, all answers come from our path. */
function correctAll(
  event: Event,
  sight: Sight,
  original: Original,
  targetNow: () => EventTarget | null,
): void {
  const { tree, list } = sight;
  const { currentTarget, relatedTarget } = original;
  // The window's `load` names the document as its target.
  const isAtWindow = original.eventPhase === AT_TARGET && !!currentTarget && !isNode(currentTarget);
  const start = original as Original & Pick<Sight, 'list'>;
  start.list = list;
  if (isAtWindow) start.target = currentTarget;
  let path = keptPath(tree, event, start, targetNow);
  let item = path[indexOnPath(path, currentTarget)];
  const seen = (target: EventTarget | null): EventTarget | null =>
    retarget(tree, target, currentTarget);
  if (list || relatedTarget)
    sight.relatedTargets = item?.scope.relatedTargets || (list || [relatedTarget!]).map(seen);
  if (!item) {
    // The DOM has gone past the end, or the tree had changed before our first look.
    path = buildPath(treeAlong(tree, sight.path), event, start, NO_TARGETS);
    item = path[indexOnPath(path, currentTarget)];
  }
  sight.path = composedPath(path, item?.scope || null);
  if (!isAtWindow) sight.target = item ? item.scope.target : seen(start.target);
  if (item && isAtTarget(item)) sight.eventPhase = AT_TARGET;
}

/** An engine that follows its trees knows nothing of lists, and old ones go wrong in a few cases. */
function correctEngine(event: Event, sight: Sight, targetNow: () => EventTarget | null): void {
  const { tree, list, path: way } = sight;
  const top = last(way);
  const { relatedTarget } = event as MouseEvent;
  // Chromium forgets the related target of these.
  const isForgotten = !!relatedTarget && ('deltaMode' in event || 'dataTransfer' in event);
  // Old Chromium lets these out of their tree.
  const staysInTree =
    event.isTrusted && /^(mouse|pointer)(enter|leave)$/.test(event.type) && event.composed;
  // Old engines clear the targets after a dispatch in a detached tree.
  const isDetached = !!top && isNode(top) && !tree.hostOf(top);
  if (!top || !(list || isForgotten || staysInTree || isDetached)) return forget(event);

  const start = Object.create(sight);
  start.target = way[0];
  start.relatedTarget = relatedTarget;
  start.composed = event.composed && !staysInTree;
  start.way = way;
  const path = keptPath(treeAlong(tree, way), event, start, targetNow);
  const item = path[indexOnPath(path, sight.currentTarget)];
  if (!item) return;
  if (list || isForgotten) sight.relatedTargets = item.scope.relatedTargets;
  sight.path = way.slice(0, way.indexOf(last(path)!.node) + 1 || way.length);
}

export function readEvent(
  event: Event,
  { tree, list, originalOf }: Pick<Sight, 'tree' | 'list'> & { originalOf: FindOriginal },
): Sight {
  // A method on the event itself has been lent with the right answers, or is the page's.
  const isLeftAlone = has(event, 'composedPath');
  const original = isLeftAlone ? undefined : originalOf(event);
  const { currentTarget = null, eventPhase } = original || event;
  const target = event.target || null;
  // Some DOMs keep the path after dispatch.
  const path = (eventPhase !== NONE && attempt(() => event.composedPath().slice())) || [];
  const sight: Sight = { tree, list, target, currentTarget, eventPhase, path };
  const isServed = !original && (!isEvent(event) || 'relatedTargets' in prototypeOf(event)!);
  if (isLeftAlone || isServed) return sight;

  const targetNow = (): EventTarget | null => (originalOf(event) || event).target || null;
  if (eventPhase === NONE) {
    const view = keptView(event, targetNow());
    if (view) sight.target = view.target;
    sight.relatedTargets = view?.relatedTargets;
    // Old WebKit goes on naming a window or a request.
    sight.currentTarget = null;
  } else if (original) correctAll(event, sight, original, targetNow);
  else correctEngine(event, sight, targetNow);
  // A test may have put one there.
  if (has(event, 'target') && isEvent(event)) sight.target = target;
  return sight;
}
