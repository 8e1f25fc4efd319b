import { attempt, getterOf, prototypeOf, read } from '../../support/objects';

/** Gives one property of a node, and null for a target that lacks it. */
export type NodeGetter<Value = Node> = (target: EventTarget) => Value | null;

/** By the getter that the sample has today, under a prefix if it can. Undefined if it has none. */
export function nodeReader<Value>(
  sample: object,
  name: string,
  prefixes: string[],
): NodeGetter<Value> | undefined {
  const prototype = prototypeOf(sample)!;
  const get = prefixes.reduce(
    (found, prefix) => getterOf<EventTarget, Value>(prototype, prefix + name) || found,
    getterOf<EventTarget, Value>(prototype, name),
  );
  return (
    get &&
    ((target) => {
      try {
        // Optimisation: a method tells a node from other targets faster than a getter would.
        return ((target as Partial<Node>).cloneNode && get.call(target)) || null;
      } catch {
        // A node of another interface, or a window of another origin.
        return null;
      }
    })
  );
}

/**
 * Reads a property by its getter, or `otherwise` where it has none. A plain
 * read is not safe: forms and documents show named elements in place of their own properties. The
 * getter is the one that the sample has today. Without a sample, it is looked up on each node.
 */
export function nodeGetter<Value = Node>(
  name: string,
  prefixes: string[],
  otherwise: NodeGetter<Value>,
  sample?: Node,
): NodeGetter<Value> {
  const getterFor = (node: object): NodeGetter<Value> =>
    attempt(() => nodeReader<Value>(node, name, prefixes)) || otherwise;
  return sample ? getterFor(sample) : (node) => getterFor(node)(node);
}

/** For DOMs whose nodes have fields, where a browser's have getters. */
export const field =
  <Value = Node>(name: string): NodeGetter<Value> =>
  (node) =>
    attempt(() => (node as Partial<Node>).cloneNode && (read(node, name) as Value)) || null;

/** WebKit 538 has such fields, which names do mislead. A tree walker is safe from them. */
export function parentByField(node: EventTarget): Node | null {
  try {
    const walker = Document.prototype.createTreeWalker.call(document, document, -1);
    walker.currentNode = node as Node;
    return walker.parentNode();
  } catch {
    return field('parentNode')(node);
  }
}

export function hostOf(root: EventTarget): EventTarget | null {
  try {
    // No named element equals 11, so this is neither a form nor a link.
    return ((root as Node).nodeType === 11 && (root as ShadowRoot).host) || null;
  } catch {
    // A window of another origin.
    return null;
  }
}
