// For a listener that is passive, in a turn that the engine does not take for passive.
import { has } from '../support/objects';
import { createPatcher } from '../support/patches';

/** Makes an event ignore being cancelled, and returns what ends that. */
export function ignoreCancelling(event: Event): () => void {
  const patcher = createPatcher('instances');
  const ignore = (): void => {};
  const { returnValue } = event;
  if (!has(event, 'preventDefault')) patcher.method(event, 'preventDefault', () => ignore);
  if (!has(event, 'returnValue')) {
    patcher.define(event, 'returnValue', { get: () => returnValue, set: ignore });
  }
  return patcher.undo;
}
