// What every reader of an event begins with: what the running listener should see.
import { composedPath } from '../core/composed-path';
import { indexOnPath, isAtTarget } from '../core/event-path';
import { AT_TARGET, isNode, NONE } from '../core/dom';
import { retarget } from '../core/retarget';
import { NO_TARGETS, type Targets } from '../core/scopes';
import { treeAlong } from '../core/tree-along';
import { check, isEvent } from '../support/arguments';
import { last } from '../support/arrays';
import { attempt, has, prototypeOf } from '../support/objects';
import { buildPath, forget, keptPath, keptView, relatedOf } from './kept-paths';
import type { Original, Reading } from './types';

/** An event, or a wrapper such as React's synthetic events. */
export type EventLike = Event | { readonly nativeEvent: Event };

export function nativeEventOf(event: EventLike): Event {
  // A DOM in script may delete the target after dispatch.
  check(!!attempt(() => 'target' in event || 'composedPath' in event), 'event', 'an Event');
  return (event as { nativeEvent?: Event }).nativeEvent || (event as Event);
}

/** An event as the running listener should see it. */
export interface Sight {
  target: EventTarget | null;
  currentTarget: EventTarget | null;
  eventPhase: number;
  path: EventTarget[];
  /** Missing if the event's own are to stand. */
  relatedTargets?: Targets<EventTarget>;
}

/** In a DOM that does not follow its trees, all answers come from our path. */
function correctAll(reading: Reading, sight: Sight, original: Original): void {
  const { event, tree, list } = reading;
  const { currentTarget } = sight;
  // The window's `load` names the document as its target.
  const isAtWindow = sight.eventPhase === AT_TARGET && !!currentTarget && !isNode(currentTarget);
  if (isAtWindow) original.target = currentTarget;
  let path = keptPath(reading, tree, original);
  let item = path[indexOnPath(path, currentTarget)];
  const seen = (target: EventTarget | null): EventTarget | null =>
    retarget(tree, target, currentTarget);
  const related = relatedOf(reading, original);
  if (list || related.length)
    sight.relatedTargets = item?.scope.relatedTargets || related.map(seen);
  if (!item) {
    // The DOM has gone past the end, or the tree had changed before our first look.
    path = buildPath(treeAlong(tree, sight.path), event, original, NO_TARGETS);
    item = path[indexOnPath(path, currentTarget)];
  }
  sight.path = composedPath(path, item?.scope || null);
  if (!isAtWindow) sight.target = item ? item.scope.target : seen(original.target);
  if (item && isAtTarget(item)) sight.eventPhase = AT_TARGET;
}

/** An engine that follows its trees knows nothing of lists, and some go wrong in a few other cases. */
function correctEngine(reading: Reading, sight: Sight): void {
  const { event, tree, list } = reading;
  const { path: way, currentTarget, eventPhase } = sight;
  const { relatedTarget, composed, isTrusted, type } = event as MouseEvent;
  const top = last(way);
  // Chromium forgets the related target of these.
  const isForgotten = !!relatedTarget && ('deltaMode' in event || 'dataTransfer' in event);
  // Old Chromium lets these out of their tree.
  const isLetOut = isTrusted && composed && /^(mouse|pointer)(enter|leave)$/.test(type);
  // Old engines clear the targets after a dispatch in a detached tree.
  const isDetached = !!top && isNode(top) && !tree.hostOf(top);
  if (!top || !(list || isForgotten || isLetOut || isDetached)) return forget(event);

  // This makes the closed trees known that the engine has shown.
  way.forEach(tree.hostOf);
  const path = keptPath(reading, treeAlong(tree, way), {
    target: way[0]!,
    relatedTarget,
    currentTarget,
    eventPhase,
    composed: composed && !isLetOut,
    way,
  });
  const item = path[indexOnPath(path, currentTarget)];
  if (!item) return;
  if (list || isForgotten) sight.relatedTargets = item.scope.relatedTargets;
  sight.path = way.slice(0, way.indexOf(last(path)!.node) + 1 || way.length);
}

function correctAtRest(reading: Reading, sight: Sight): void {
  const view = keptView(reading);
  if (view) sight.target = view.target;
  sight.relatedTargets = view?.relatedTargets;
  // Old WebKit goes on naming a window or a request.
  sight.currentTarget = null;
}

/** What the event says, but for a listener's place that its DOM has wrong. */
function shownBy(event: Event, original: Original | undefined): Sight {
  const isMisplaced =
    original &&
    (!has(event, 'composedPath') ||
      (original.eventPhase && original.currentTarget !== event.currentTarget));
  const { currentTarget = null, eventPhase } = isMisplaced ? original : event;
  const target = event.target || null;
  // Some DOMs keep the path after dispatch.
  const path = (eventPhase !== NONE && attempt(() => event.composedPath().slice())) || [];
  return { target, currentTarget, eventPhase, path };
}

/** `original` is from before the event was lent any answers. */
export function readEvent(reading: Reading, original: Original | undefined): Sight {
  const { event } = reading;
  const sight = shownBy(event, original);
  const { target, eventPhase } = sight;
  // A look-alike answers for itself, and so does an event that has the polyfill's members.
  const isServed = !original && (!isEvent(event) || 'relatedTargets' in prototypeOf(event)!);
  // A method on the event itself has been lent with the right answers, or is the page's.
  if (isServed || has(event, 'composedPath')) return sight;

  if (eventPhase === NONE) correctAtRest(reading, sight);
  else if (original) correctAll(reading, sight, original);
  else correctEngine(reading, sight);
  // A test may have put one there.
  if (has(event, 'target') && isEvent(event)) sight.target = target;
  return sight;
}
