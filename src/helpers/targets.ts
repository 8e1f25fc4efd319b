import { retarget } from '../core/retarget';
import type { Tree } from '../core/tree';
import { includes } from '../support/arrays';
import { contains } from './nodes';
import type { Sight } from './read-event';

export function isInside(tree: Tree, { path, target, currentTarget }: Sight, node: Node): boolean {
  // The path leaves out closed trees, so for a node in another tree only today's tree can tell.
  const mayBeLeftOut = !path.length || retarget(tree, node, currentTarget) !== node;
  return includes(path, node) || (mayBeLeftOut && contains(tree, node, path[0] || target));
}
