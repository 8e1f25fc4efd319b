// The probes that `isNeeded` shares. They stand apart from their repairs, since a bundler that splits
// code puts a shared file into the first download whole, with all that it imports.
import type { Lab } from '../doms/adapter';
import { capturesLate, element, plainEvent, seenAt } from './lab';

export function capturesLateAtTarget(lab: Lab): boolean {
  const target = element(lab);
  return capturesLate(lab, target, target);
}

export function showsInnerTarget(lab: Lab): boolean {
  if (!lab.shadowChild) return false;
  const host = element(lab);
  const event = plainEvent(lab);
  return seenAt(lab, host, lab.shadowChild(host), event, () => event.target) !== host;
}
