// Chromium retargets for mouse, pointer and focus events, but not for all that inherit from them.
import type { Realm } from '../core/records';
import type { Lab, Repair } from '../doms/adapter';
import { leaksRelatedTarget } from './lab';

const leaksOnly = (lab: Lab, name: 'WheelEvent' | 'DragEvent'): boolean => {
  const { document } = lab.window;
  return (
    leaksRelatedTarget(lab, document, document, name) &&
    !leaksRelatedTarget(lab, document, document)
  );
};

function followEventsWith({ views }: Realm, member: string): void {
  views.follow.push(({ event, relatedTarget }) => relatedTarget !== null && member in event);
}

export const wheelRelatedTarget: Repair = {
  probe: (lab) => leaksOnly(lab, 'WheelEvent'),
  configure: (realm) => followEventsWith(realm, 'deltaMode'),
};

export const dragRelatedTarget: Repair = {
  probe: (lab) => leaksOnly(lab, 'DragEvent'),
  configure: (realm) => followEventsWith(realm, 'dataTransfer'),
};
