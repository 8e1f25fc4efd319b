import type { Tree } from './tree';

/** A target and the nodes that a composed event passes after it, through slots and hosts. */
export function ancestorsOf<T>(tree: Tree<T>, target: T | null): T[] {
  const ancestors: T[] = [];
  for (let node = target; node;) {
    ancestors.push(node);
    const parent: T | null = tree.parentOf(node);
    node = parent ? tree.slotOf(node, parent) || parent : tree.hostOf(node);
  }
  return ancestors;
}
