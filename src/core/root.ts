import type { Tree } from './tree';

/** https://dom.spec.whatwg.org/#concept-tree-root */
export function rootOf<T>(tree: Tree<T>, target: T): T {
  let root = target;
  for (let parent = tree.parentOf(root); parent; parent = tree.parentOf(root)) root = parent;
  return root;
}
