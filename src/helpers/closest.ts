import { climb } from '../core/ancestors';
import type { Tree } from '../core/tree';
import { find } from '../support/arrays';
import { attempt, prototypeOf } from '../support/objects';
import type { EventLike, Sight } from './read-event';

/** `sample` lends its method, as a form or a custom element may have a `matches` of its own. */
function firstMatch(
  nodes: readonly EventTarget[],
  selector: string,
  sample: Partial<Element>,
): Element | null {
  const matches = sample.matches || sample.webkitMatchesSelector;
  if (!matches) return null;
  // A bad selector throws, whatever the nodes. Some DOMs throw only once for each element.
  matches.call(sample.cloneNode!(), selector);
  for (const node of nodes) {
    if (isElement(node) && matches.call(node, selector)) return node;
  }
  return null;
}

/** A form's control may be called `nodeType`. */
const isElement = (node: EventTarget): node is Element =>
  !!attempt(() => 'getAttribute' in prototypeOf(node)!);

/** The way up from a node, past the closed trees that it is slotted into. */
function visibleAncestors(tree: Tree, node: EventTarget): EventTarget[] {
  return climb(tree, node, (child, parent) => {
    const root = tree.shadowRootOf(parent);
    return root && !tree.isClosed(root) ? tree.slotOf(child, parent) : null;
  });
}

export const closestElement = (
  tree: Tree,
  node: Node,
  selector: string,
  sample: Partial<Element>,
): Element | null => firstMatch(visibleAncestors(tree, node), selector, sample);

export function closestOnPath(
  tree: Tree,
  { path, target, currentTarget }: Sight,
  wrapper: EventLike,
  selector: string,
  sample: Partial<Element>,
): Element | null {
  const nodes = path.length ? path : visibleAncestors(tree, target!);
  // React listens far above the element that it names as the current target.
  const last = find(
    nodes,
    (node) => node === currentTarget || node === (wrapper as Event).currentTarget,
  );
  return firstMatch(last ? nodes.slice(0, nodes.indexOf(last) + 1) : nodes, selector, sample);
}
