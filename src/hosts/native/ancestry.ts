import { attempt, getterOf } from '../../support/objects';

/** It gives null for a target that lacks the property. */
export type Reader<Value = EventTarget> = (target: EventTarget) => Value | null;

/**
 * Reads a property of nodes by the getter that the sample has today, under a prefix if it can. A plain
 * read is not safe: forms and documents show named elements in place of their own properties.
 */
export function nodeReader<Value = EventTarget>(
  sample: object,
  name: string,
  prefixes: string[],
): Reader<Value> | undefined {
  const prototype = Object.getPrototypeOf(sample);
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

/** WebKit 538 has no getters, but a tree walker is not misled by names either. */
export const walkToParent: Reader = (node) =>
  attempt(() => {
    const walker = Document.prototype.createTreeWalker.call(document, document, -1);
    walker.currentNode = node as Node;
    return walker.parentNode();
  }) || null;

export function hostOf(root: EventTarget): EventTarget | null {
  try {
    // No named element equals 11, so this is neither a form nor a link.
    return ((root as Node).nodeType === 11 && (root as ShadowRoot).host) || null;
  } catch {
    // A window of another origin.
    return null;
  }
}
