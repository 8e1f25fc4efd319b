import { hostChain } from './retarget';
import type { Maybe, Tree } from './tree';

export type Targets<T> = readonly (T | null)[];

/** The targets of an event, as they are seen from one place. */
export interface View<T> {
  seenTarget: T | null;
  related: Targets<T>;
  touched: Targets<T>;
}

/** A node tree on the path. Optimisation: its nodes share one view, so each tree retargets once. */
export interface Scope<T> extends View<T> {
  rootNode: T;
  shadowHost?: Maybe<T>;
  /** The scope of the host. */
  outer?: Scope<T>;
  /** The number of hosts above this tree. */
  depth: number;
  /** The nearest closed tree: this one, or one around it. */
  closedScope?: Scope<T>;
}

/** https://dom.spec.whatwg.org/#event-path-item */
export interface PathItem<T> {
  node: T;
  scope: Scope<T>;
  /** For a dispatch to note that the engine does not visit it. */
  skipped: boolean;
}

/** Whether the item has a shadow-adjusted target. */
export const isAtTarget = <T>(item: PathItem<T>): boolean => item.node === item.scope.seenTarget;

const NONE: Targets<never> = [];

/** Optimisation: here and in items, a member that came later would cost an allocation. */
const createScope = <T>(seenTarget: T | null, outer?: Scope<T>): Scope<T> => ({
  seenTarget,
  related: NONE,
  touched: NONE,
  rootNode: seenTarget!,
  shadowHost: undefined,
  outer,
  depth: 0,
  closedScope: undefined,
});

/** Retargets each chain's target against a scope, given the results for the scope around it. */
function retargetChains<T>(chains: Targets<T>[], scope: Scope<T>, outside: Targets<T>): Targets<T> {
  const { depth, shadowHost } = scope;
  // Optimisation: most scopes see the same as the scope around them, and share its list.
  let seen: (T | null)[] | undefined;
  for (let index = 0; index < chains.length; index++) {
    const chain = chains[index]!;
    if (chain[depth] && (!depth || chain[depth - 1] === shadowHost))
      (seen ||= outside.slice())[index] = chain[depth];
  }
  return seen || outside;
}

/**
 * The path that https://dom.spec.whatwg.org/#concept-event-dispatch builds, target first, with a
 * list in place of its one related target. It is empty if the event is not to be dispatched.
 */
export function eventPath<T extends object>(
  tree: Tree<T>,
  original: View<T>,
  composed: unknown,
  type?: string,
): PathItem<T>[] {
  const target = original.seenTarget!;
  let scope = createScope<T>(target);
  const path: PathItem<T>[] = [];
  const targetScopes = [scope];
  const slotScopes: Scope<T>[] = [];
  // Where on the path each of targetScopes begins.
  const starts = [0];

  // "Get the parent", to the very top: even a short path retargets against the trees around it.
  for (let node: Maybe<T> = target, next: Maybe<T>; node; node = next) {
    path.push({ node, scope, skipped: false });
    if ((next = tree.parentOf(node))) {
      const slot: Maybe<T> = tree.slotOf(node, next);
      if (slot) slotScopes.push((scope = createScope(scope.seenTarget, scope)));
      next = slot || next;
    } else if ((next = scope.shadowHost = tree.hostOf((scope.rootNode = node)))) {
      if (!scope.outer) {
        targetScopes.push((scope.outer = createScope<T>(next)));
        starts.push(path.length);
      }
      scope = scope.outer;
    } else {
      const window = type !== 'load' && tree.windowOf(node);
      if (window) path.push({ node: window, scope, skipped: false });
    }
  }

  const chainOf = (entry: T | null): Targets<T> => hostChain(tree, entry);
  const relatedChains = original.related.map(chainOf);
  const touchedChains = original.touched.map(chainOf);
  // Each scope comes after the one around it: the target's from the outermost, then the slots'.
  for (let index = -targetScopes.length; index < slotScopes.length; index++) {
    scope = (index < 0 ? targetScopes[-index - 1] : slotScopes[index])!;
    const { outer } = scope;
    if (outer) {
      scope.depth = outer.depth + 1;
      scope.closedScope = tree.isClosed(scope.rootNode) ? scope : outer.closedScope;
    }
    scope.related = retargetChains(relatedChains, scope, (outer || original).related);
    scope.touched = retargetChains(touchedChains, scope, (outer || original).touched);
  }

  // The path ends before a new target that is also a related target. The first target is spared
  // if it was one before retargeting.
  targetScopes.some((entered, index) => {
    const ends =
      entered.related.indexOf(entered.seenTarget) < 0
        ? index && !composed
        : index || original.related.indexOf(target) < 0;
    if (ends) path.length = starts[index]!;
    return ends;
  });
  return path;
}
