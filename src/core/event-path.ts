// The first half of https://dom.spec.whatwg.org/#concept-event-dispatch, which builds the path. A
// list stands in place of its one related target, by the rules of docs/algorithm.md.
import { includes, last } from '../support/arrays';
import { createScope, NO_TARGETS, retargetScopes, type Scope, type View } from './scopes';
import type { Tree } from './tree';

/** https://dom.spec.whatwg.org/#event-path-item */
export interface PathItem<T> {
  /** The invocation target. It may be a window too. */
  node: T;
  scope: Scope<T>;
}

export interface PathOptions {
  composed: boolean;
  type?: string;
}

interface Reach {
  type: string | undefined;
  stopsAtHost: boolean;
}

/** The whole way up from a target, wherever the event may end. */
interface Ascent<T> {
  path: PathItem<T>[];
  /** The trees that have a target of their own: the event's, and then each host's. */
  targetScopes: Scope<T>[];
  /** The trees that are entered through a slot. */
  slotScopes: Scope<T>[];
}

/** Whether the item has a shadow-adjusted target. */
export const isAtTarget = <T>(item: PathItem<T>): boolean => item.node === item.scope.target;

/** https://dom.spec.whatwg.org/#concept-event-path-append */
function appendToEventPath<T>(ascent: Ascent<T>, node: T, scope: Scope<T>): void {
  ascent.path.push({ node, scope });
}

function enterSlot<T>(ascent: Ascent<T>, outer: Scope<T>): Scope<T> {
  const scope = createScope(outer.target, outer);
  ascent.slotScopes.push(scope);
  return scope;
}

/** The host becomes the target, unless the event came into its tree through a slot. */
function leaveShadowTree<T>(ascent: Ascent<T>, scope: Scope<T>, host: T): Scope<T> {
  scope.host = host;
  if (!scope.outer) {
    scope.outer = createScope<T>(host, null);
    ascent.targetScopes.push(scope.outer);
  }
  return scope.outer;
}

/**
 * https://dom.spec.whatwg.org/#get-the-parent, again and again. It goes to the very top, since even
 * a short path retargets against the trees around it, unless it is to stop at the first host.
 */
function getTheParents<T>(tree: Tree<T>, target: T, { type, stopsAtHost }: Reach): Ascent<T> {
  let scope = createScope<T>(target, null);
  const ascent: Ascent<T> = { path: [], targetScopes: [scope], slotScopes: [] };
  for (let node = target; ;) {
    appendToEventPath(ascent, node, scope);
    if (stopsAtHost && ascent.targetScopes.length > 1) return ascent;
    const parent = tree.parentOf(node);
    const slot = parent && tree.slotOf(node, parent);
    const host = parent ? null : tree.hostOf(node);
    // An emulation may count fallback content as assigned.
    if (slot && slot !== parent) {
      scope = enterSlot(ascent, scope);
    } else if (host) {
      scope.isClosed = tree.isClosed(node);
      scope = leaveShadowTree(ascent, scope, host);
    } else if (!parent) {
      const window = type === 'load' ? null : tree.windowOf(node);
      if (window) appendToEventPath(ascent, window, scope);
      return ascent;
    }
    node = (slot || parent || host)!;
  }
}

const isOwnRelatedTarget = <T>(view: View<T>): boolean =>
  includes(view.relatedTargets, view.target);

/** "If target is not relatedTarget or target is event's relatedTarget". */
const isDispatched = <T>(first: Scope<T>, original: View<T>): boolean =>
  !isOwnRelatedTarget(first) || isOwnRelatedTarget(original);

/** The host that the path ends before: "if parent is relatedTarget, then set parent to null". */
function findEnd<T>(first: Scope<T>, composed: boolean): T | null {
  for (let scope = first.outer; scope; scope = scope.outer) {
    if (!composed || isOwnRelatedTarget(scope)) return scope.target;
  }
  return null;
}

/** The event's path, target first. It is empty if the event is not to be dispatched. */
export function eventPath<T>(
  tree: Tree<T>,
  original: View<T>,
  options: PathOptions,
): PathItem<T>[] {
  const { target, relatedTargets, touchTargets } = original;
  // Optimisation: with nothing to retarget, the trees around the end of the path do not matter.
  const stopsAtHost = !options.composed && !relatedTargets.some(Boolean) && !touchTargets.length;
  const reach = { type: options.type, stopsAtHost };
  const { path, targetScopes, slotScopes } = getTheParents(tree, target!, reach);
  const first = path[0]!.scope;
  retargetScopes(tree, targetScopes.reverse().concat(slotScopes), original);
  if (!isDispatched(first, original)) return [];
  const end = findEnd(first, options.composed);
  return end ? path.slice(0, indexOnPath(path, end)) : path;
}

/** The index of a target on a path, or -1. The search spreads outward from `near`. */
export function indexOnPath<T>(path: PathItem<T>[], target: T | null, near = 0): number {
  for (let distance = 0; distance < path.length; distance++) {
    const after = near + distance;
    const before = near - distance;
    if (after < path.length && path[after]!.node === target) return after;
    if (before >= 0 && path[before]!.node === target) return before;
  }
  return -1;
}

/** Whether the path is empty, or ends inside a shadow tree. */
export const endsEarly = <T>(path: PathItem<T>[]): boolean =>
  path.length === 0 || last(path)!.scope.outer !== null;

export const CLEARED: View<never> = {
  target: null,
  relatedTargets: NO_TARGETS,
  touchTargets: NO_TARGETS,
};

/** What a dispatched event is left with: its outermost view, unless "clearTargets" applies. */
export const finalView = <T>(path: PathItem<T>[]): View<T> =>
  endsEarly(path) ? CLEARED : last(path)!.scope;
