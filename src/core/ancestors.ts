import type { Tree } from './tree';

/** A target and all that is above it, through hosts, and through the slots that `slotOf` gives. */
export function climb<T>(tree: Tree<T>, target: T | null, slotOf: Tree<T>['slotOf']): T[] {
  const ancestors: T[] = [];
  for (let node = target; node;) {
    ancestors.push(node);
    const parent: T | null = tree.parentOf(node);
    node = parent ? slotOf(node, parent) || parent : tree.hostOf(node);
  }
  return ancestors;
}

/** A target and the nodes that a composed event passes after it, through slots and hosts. */
export const ancestorsOf = <T>(tree: Tree<T>, target: T | null): T[] =>
  climb(tree, target, tree.slotOf);

/** The shadow roots that a target is in, innermost first. */
export const rootsAround = <T>(tree: Tree<T>, target: T | null): T[] =>
  climb(tree, target, () => null).filter(tree.hostOf);
