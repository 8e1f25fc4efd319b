// The members of events and touches.
import { patchEventMembers, patchRelatedTarget, patchTouchTarget } from '../dispatch/event-members';
import { join } from '../dispatch/join';
import { Defect, type Realm } from '../dispatch/realm';
import { getRelatedTargets } from '../dispatch/related-targets';
import type { Win } from '../hosts/host';
import type { Patch } from '../support/members';

export function patchLists(patch: Patch, win: Win): void {
  patch(win.Event.prototype, 'relatedTargets', 'get', () => getRelatedTargets);
}

export function patchEvents(patch: Patch, win: Win, realm: Realm): void {
  const general = realm.defects & Defect.General;
  const joinDispatch = (event?: Event): unknown =>
    general && realm.installed && event && join(realm, event);
  if (general) {
    patchEventMembers(patch, win.Event.prototype, joinDispatch);
    patchRelatedTarget(patch, win.MouseEvent.prototype, joinDispatch);
    patchRelatedTarget(patch, win.FocusEvent.prototype, joinDispatch);
  }
  if (win.Touch && realm.defects & (Defect.TouchTarget | Defect.Retargeting)) {
    // A touch does not know its event, and may be the first thing that a listener reads.
    patchTouchTarget(patch, win.Touch.prototype, () => joinDispatch(win['event']));
  }
}
