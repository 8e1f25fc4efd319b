import { visibleItems } from '../core/composed-path';
import { eventPath, isAtTarget } from '../core/event-path';
import { NO_TARGETS } from '../core/scopes';
import type { Tree } from '../core/tree';
import { check } from '../support/arguments';
import { copyTargets } from '../support/copy-targets';
import { isObject } from '../support/objects';

export interface EventPathOptions {
  composed?: boolean;
  relatedTargets?: ArrayLike<EventTarget | null>;
}

export interface EventPathItem {
  /** The node or window whose listeners would run. */
  invocationTarget: EventTarget;
  /** The invocation target, if the event would be at its target there. */
  shadowAdjustedTarget: EventTarget | null;
  /** The `event.target` that those listeners would see. */
  target: EventTarget;
  /** The `event.relatedTargets` that they would see. */
  relatedTargets: (EventTarget | null)[];
}

export function describePath(
  tree: Tree,
  target: EventTarget,
  options: EventPathOptions,
): EventPathItem[] {
  check(isObject(options), 'options', 'an object');
  const { composed, relatedTargets = [] } = options;
  const original = {
    target,
    relatedTargets: copyTargets(relatedTargets, 'relatedTargets'),
    touchTargets: NO_TARGETS,
  };
  const path = eventPath(tree, original, { composed: !!composed });
  return visibleItems(path, path[0]?.scope || null).map((item) => ({
    invocationTarget: item.node,
    shadowAdjustedTarget: isAtTarget(item) ? item.node : null,
    target: item.scope.target!,
    relatedTargets: item.scope.relatedTargets.slice(),
  }));
}
