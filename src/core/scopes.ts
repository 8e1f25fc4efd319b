// Optimisation: the Standard retargets at every node of a path. But all nodes of one tree get the
// same results, so here each tree on the path is a scope, which retargets once.
import { hostChain } from './retarget';
import type { Tree } from './tree';

export type Targets<T> = readonly (T | null)[];

/** The targets of an event, as they are seen from one place. */
export interface View<T> {
  target: T | null;
  /** The Standard's one related target, or a list. */
  relatedTargets: Targets<T>;
  touchTargets: Targets<T>;
}

export interface Scope<T> extends View<T> {
  /** The host, if this is a shadow tree. */
  host: T | null;
  /** The scope of the host. */
  outer: Scope<T> | null;
  /** The number of hosts above this tree. */
  depth: number;
  /** The nearest closed tree: this one, or one around it. */
  closed: Scope<T> | null;
  isClosed: boolean;
}

export const NO_TARGETS: Targets<never> = [];

export const createScope = <T>(target: T | null, outer: Scope<T> | null): Scope<T> => ({
  target,
  relatedTargets: NO_TARGETS,
  touchTargets: NO_TARGETS,
  host: null,
  outer,
  depth: 0,
  closed: null,
  isClosed: false,
});

/** Retargets each chain's target against a scope, given the results for the scope around it. */
function retargetChains<T>(chains: Targets<T>[], scope: Scope<T>, outside: Targets<T>): Targets<T> {
  const { depth, host } = scope;
  // Most scopes see the same as the scope around them, and share its list.
  let seen: (T | null)[] | undefined;
  for (let index = 0; index < chains.length; index++) {
    const chain = chains[index]!;
    const entersScope = depth < chain.length && (depth === 0 || chain[depth - 1] === host);
    if (entersScope) {
      seen ||= outside.slice();
      seen[index] = chain[depth]!;
    }
  }
  return seen || outside;
}

/** Fills in what each scope sees. Each must come after the one around it. */
export function retargetScopes<T>(tree: Tree<T>, scopes: Scope<T>[], original: View<T>): void {
  const chainOf = (target: T | null): Targets<T> => hostChain(tree, target);
  const relatedChains = original.relatedTargets.map(chainOf);
  const touchChains = original.touchTargets.map(chainOf);
  for (const scope of scopes) {
    const { outer } = scope;
    if (outer) {
      scope.depth = outer.depth + 1;
      scope.closed = scope.isClosed ? scope : outer.closed;
    }
    const outside = outer || original;
    scope.relatedTargets = retargetChains(relatedChains, scope, outside.relatedTargets);
    scope.touchTargets = retargetChains(touchChains, scope, outside.touchTargets);
  }
}
