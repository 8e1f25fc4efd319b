// What a snapshot puts right in the answers of an event that neither polyfill nor ponyfill is serving.
import { rootsAround } from '../core/ancestors';
import { composedPath } from '../core/composed-path';
import { eventPath, finalView, indexOnPath, isAtTarget, type PathItem } from '../core/event-path';
import { AT_TARGET, CAPTURING_PHASE, NONE } from '../core/host';
import { retarget } from '../core/retarget';
import { NO_TARGETS, type Targets } from '../core/scopes';
import { isUIEvent } from '../support/arguments';
import { includes } from '../support/arrays';
import { getterOf, has, prototypeOf } from '../support/objects';
import { weakMap } from '../support/weak-map';
import { originalOf } from './read-event';
import type { Original, Reader } from './reader';
import { lastRoot } from './route';

export interface Answers {
  target: EventTarget | null;
  currentTarget: EventTarget | null;
  eventPhase: number;
  relatedTarget: EventTarget | null;
  relatedTargets: Targets<EventTarget>;
  path: readonly EventTarget[];
}

/** A snapshot in the making. */
export interface Draft {
  reader: Reader;
  event: Event;
  /** The event's list before retargeting, if it has been given one. */
  list: Targets<EventTarget> | undefined;
  answers: Answers;
}

/** Kept from the first snapshot, as the Standard fixes the targets before listeners change the tree. */
const paths = /* @__PURE__ */ weakMap<Event, PathItem<EventTarget>[]>();

/** The `relatedTarget` of any other event is the page's own. */
const relatedTargetsOf = (
  { event, list }: Draft,
  related?: EventTarget | null,
): Targets<EventTarget> => list || (related && isUIEvent(event) ? [related] : NO_TARGETS);

function showRelated({ answers, event, list }: Draft, targets: Targets<EventTarget>): void {
  const isUI = isUIEvent(event) && 'relatedTarget' in event;
  if (isUI) answers.relatedTarget = targets[0] || null;
  if (isUI || list) answers.relatedTargets = Object.freeze(targets.slice());
}

function keptPath(draft: Draft, original: Original): PathItem<EventTarget>[] {
  const { reader, event } = draft;
  const { target, relatedTarget } = original;
  const kept = paths.get(event);
  if (kept?.[0]?.node === target) return kept!;
  const relatedTargets = relatedTargetsOf(draft, relatedTarget);
  const options = { composed: event.composed !== false, type: event.type };
  const path = eventPath(reader, { target, relatedTargets, touchTargets: NO_TARGETS }, options);
  paths.set(event, path);
  return path;
}

/** For an event in flight, in a DOM that does not follow its trees. */
function correctAll(draft: Draft, original: Original): void {
  const { reader, event, answers } = draft;
  const path = keptPath(draft, original);
  if (indexOnPath(path, answers.currentTarget) < 0 && has(event, 'currentTarget')) {
    // An emulation may leave that of an earlier listener on the event.
    const get = getterOf<Event, EventTarget | null>(prototypeOf(event)!, 'currentTarget');
    if (get) answers.currentTarget = get.call(event);
  }
  const item = path[indexOnPath(path, answers.currentTarget)];
  const seen = (target: EventTarget | null): EventTarget | null =>
    retarget(reader, target, answers.currentTarget);
  const view = item?.scope || {
    target: seen(original.target),
    relatedTargets: relatedTargetsOf(draft, original.relatedTarget).map(seen),
  };
  if (!has(event, 'target')) answers.target = view.target;
  showRelated(draft, view.relatedTargets);
  if (!item) return;
  answers.path = composedPath(path, item.scope);
  if (isAtTarget(item) && answers.eventPhase !== CAPTURING_PHASE) answers.eventPhase = AT_TARGET;
}

/** After its dispatch, such a DOM goes on showing the related targets that the event began with. */
function correctAtRest(draft: Draft): void {
  // Old WebKit goes on naming a window or a request.
  draft.answers.currentTarget = null;
  const path = paths.get(draft.event);
  if (path?.length) showRelated(draft, finalView(path).relatedTargets);
}

/** Old Chromium forgets the related target at the window, and in wheel and drag events. */
function correctRelated(draft: Draft): void {
  const { reader, event, list, answers } = draft;
  const { currentTarget, relatedTarget, path } = answers;
  const ahead = path.slice(path.indexOf(currentTarget!));
  const root = rootsAround(reader, relatedTarget)[0];
  if (root && !includes(ahead, root) && !list) {
    showRelated(draft, [retarget(reader, relatedTarget, currentTarget)]);
  }
  // Nor does any engine end a path for a list.
  if (!list && !('deltaMode' in event || 'dataTransfer' in event)) return;
  for (const related of answers.relatedTargets) {
    const end = lastRoot(reader, event, { target: path[0]!, relatedTarget: related })!;
    if (includes(ahead, end) && includes(answers.path, end)) {
      answers.path = path.slice(0, path.indexOf(end) + 1);
    }
  }
}

export function correct(draft: Draft): void {
  const original = originalOf(draft.reader, draft.event);
  if (original) correctAll(draft, original);
  else if (draft.event.eventPhase === NONE) correctAtRest(draft);
  else correctRelated(draft);
}
