import { NONE } from '../core/host';
import { isEvent } from '../support/arguments';
import { attempt } from '../support/objects';
import { dispatchOf } from '../views/dispatch';
import { restingRealm } from '../views/rest';
import { lendOwnMembers } from '../views/members';
import type { ViewRealm } from '../views/types';
import { defaultList } from '../views/related-targets';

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

type RealmFinder = (target: EventTarget) => ViewRealm | undefined;

/** The realm that must give the answers, unless the event has the right ones by itself. */
function realmOf(event: Event, findRealm: RealmFinder): ViewRealm | undefined {
  if (!isEvent(event)) return undefined;
  const known = dispatchOf(event)?.realm || restingRealm(event);
  const node = event.currentTarget;
  const realm = known || (node ? findRealm(node) : undefined);
  return realm && findRealm(realm.host.window) && realm;
}

export function takeSnapshot(event: Event, findRealm: RealmFinder): Snapshot {
  const realm = realmOf(event, findRealm);
  const takeBack = realm && lendOwnMembers(realm, event);
  try {
    // Some DOMs keep the path after dispatch.
    const path = event.eventPhase !== NONE && attempt(() => event.composedPath().slice());
    return Object.freeze({
      target: event.target,
      currentTarget: event.currentTarget,
      eventPhase: event.eventPhase,
      relatedTarget: (event as MouseEvent).relatedTarget || null,
      relatedTargets: event.relatedTargets || defaultList(event),
      path: Object.freeze(path || []),
    });
  } finally {
    if (takeBack) takeBack();
  }
}
