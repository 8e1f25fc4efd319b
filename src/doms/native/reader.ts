// What the helpers need to know of events in DOMs whose nodes have fields, or whose events have no path.
import { AT_TARGET, BUBBLING_PHASE, NONE } from '../../core/dom';
import type { Original } from '../../helpers/types';
import { isEvent } from '../../support/arguments';
import { has } from '../../support/objects';

export function plainOriginal(event: Partial<MouseEvent>): Original | undefined {
  const { target = null, currentTarget = null, relatedTarget, composed } = event;
  // linkedom's events and mock-doc's cannot be initialised, and their paths stop at a root.
  const isIt = isEvent(event)
    ? !event.composedPath
    : event.composedPath && (target ? has(target, 'parentNode') : 'bubbles' in event);
  if (!isIt) return undefined;
  // mock-doc has no phases.
  const phase = currentTarget === target ? AT_TARGET : BUBBLING_PHASE;
  const eventPhase = currentTarget ? (event.eventPhase ?? phase) : NONE;
  return {
    target,
    relatedTarget,
    currentTarget,
    eventPhase,
    composed,
    way: event.composedPath?.(),
  };
}
