import { isNode } from '../core/dom';
import { retarget } from '../core/retarget';
import type { Targets } from '../core/scopes';
import { isUIEvent } from '../support/arguments';
import type { Sight } from './read-event';
import type { Reading } from './types';

/** An event as one listener saw it. */
export interface Snapshot {
  readonly target: EventTarget | null;
  readonly currentTarget: EventTarget | null;
  readonly eventPhase: number;
  readonly relatedTarget: EventTarget | null;
  readonly relatedTargets: readonly (EventTarget | null)[];
  /** What `composedPath()` gave. */
  readonly path: readonly EventTarget[];
}

export function takeSnapshot(
  { event, tree, list }: Reading,
  sight: Sight,
  defaultList: (event: Event) => Targets<EventTarget>,
): Snapshot {
  const { target, currentTarget, eventPhase, path } = sight;
  const shown = (event as MouseEvent).relatedTarget || null;
  // The `relatedTarget` of any other event is the page's own.
  const hasMember = isUIEvent(event) && 'relatedTarget' in event;
  let related = sight.relatedTargets;
  // Old Chromium retargets for nodes only.
  if (!related && !list && shown && currentTarget && !isNode(currentTarget))
    related = [retarget(tree, shown, null)];
  if (!hasMember && !list) related = undefined;
  return Object.freeze({
    target,
    currentTarget,
    eventPhase,
    relatedTarget: related && hasMember ? related[0] || null : shown,
    relatedTargets: related
      ? Object.freeze(related.slice())
      : event.relatedTargets || defaultList(event),
    path: Object.freeze(path),
  });
}
