import { retarget } from '../../core/retarget';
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
  const get = prefixes
    .concat('')
    .map((prefix) => getterOf<EventTarget, Value>(prototype, prefix + name))
    .filter(Boolean)[0];
  return (
    get &&
    ((target) => {
      try {
        // Optimisation: a method tells a node from other targets faster than a getter would.
        return ('cloneNode' in target && get.call(target)) || null;
      } catch {
        // A node of another interface, or a window of another origin.
        return null;
      }
    })
  );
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

export function retargetBy(
  prefixes: string[],
  a: EventTarget | null,
  b: EventTarget | null,
): EventTarget | null {
  // Without the getter, `a` is no node, or its engine is too old for shadow trees.
  const parentOf = a && attempt(() => nodeReader(a, 'parentNode', prefixes));
  return parentOf ? retarget({ parentOf, hostOf }, a, b) : a;
}
