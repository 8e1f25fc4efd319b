import type { Tree } from './tree';

/** A target under its hosts, outermost first: entry `n` is in a tree that is `n` hosts deep. */
export function hostChain<T>(tree: Tree<T>, target: T | null): (T | null)[] {
  const chain = [target];
  for (let node = target; node;) {
    const parent: T | null = tree.parentOf(node);
    node = parent || tree.hostOf(node);
    if (node && !parent) chain.push(node);
  }
  return chain.reverse();
}

/**
 * https://dom.spec.whatwg.org/#retarget
 *
 * Optimisation: the Standard climbs from A and tests ancestry at each host. Going down both chains
 * for as long as they share hosts ends at the same node, in linear time.
 */
export function retarget<T>(tree: Tree<T>, a: T | null, b: T | null): T | null {
  const chainA = hostChain(tree, a);
  const chainB = hostChain(tree, b);
  let depth = 0;
  while (chainA[depth + 1] && chainB[depth + 1] && chainA[depth] === chainB[depth]) depth++;
  return chainA[depth] as T | null;
}
