import type { List } from '../dispatch/engine-values';
import { lendMembers } from '../dispatch/event-members';
import { getRelatedTargets } from '../dispatch/related-targets';
import { isEvent } from '../support/arguments';
import { undoAll, type Members } from '../support/members';
import { attempt } from '../support/objects';

/** An event as one listener saw it. */
export interface Snapshot {
  readonly target: EventTarget | null;
  readonly currentTarget: EventTarget | null;
  readonly eventPhase: number;
  readonly relatedTarget: EventTarget | null;
  readonly relatedTargets: List;
  /** What `composedPath()` gave. */
  readonly path: readonly EventTarget[];
}

export function takeSnapshot(event: Event & Members): Snapshot {
  const undos = isEvent(event) ? lendMembers(event) : [];
  const snapshot = {
    target: event.target,
    currentTarget: event.currentTarget,
    eventPhase: event.eventPhase,
    relatedTarget: event.relatedTarget || null,
    relatedTargets: event.relatedTargets || getRelatedTargets.call(event),
    // ShadyDOM and happy-dom keep the path after dispatch.
    path: Object.freeze(
      (event.eventPhase !== 0 && attempt(() => event.composedPath().slice())) || [],
    ),
  };
  undoAll(undos);
  return Object.freeze(snapshot);
}
