import { visibleItems } from '../core/composed-path';
import { eventPath as buildPath, isAtTarget } from '../core/event-path';
import { copyTargets } from '../dispatch/related-targets';
import { documentOf, treeOf } from '../hosts';
import { check, checkTarget } from '../support/arguments';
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

/**
 * The path that a dispatch at `target` would have, target first, less the nodes that closed trees
 * hide from the target. It is empty if the event would not be dispatched.
 */
export function eventPath(target: EventTarget, options: EventPathOptions = {}): EventPathItem[] {
  checkTarget(target, 'target');
  check(isObject(options), 'options', 'an object');
  const { composed, relatedTargets = [] } = options;
  const original = {
    seenTarget: target,
    related: copyTargets(relatedTargets, 'relatedTargets'),
    touched: [],
  };
  const path = buildPath(treeOf(documentOf(target)!), original, composed);
  return visibleItems(path, path[0] && path[0].scope).map((item) => ({
    invocationTarget: item.node,
    shadowAdjustedTarget: isAtTarget(item) ? item.node : null,
    target: item.scope.seenTarget!,
    relatedTargets: item.scope.related.slice(),
  }));
}
