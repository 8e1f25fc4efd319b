import { retarget } from '../core/retarget';
import type { Maybe } from '../core/tree';
import type { Members } from '../support/members';
import { attempt, getPrototypeOf } from '../support/objects';

export const SHADY = '__shady_';

/** It gives undefined for a target that lacks the property. */
export type Reader<V = EventTarget> = (target: EventTarget) => Maybe<V>;

/**
 * Reads a property of nodes by the getter that the sample has today, or by ShadyDOM's. A plain read
 * is not safe: forms and documents show named elements in place of their own properties.
 */
export function capture<V = EventTarget>(sample: Members, name: string): Reader<V> | undefined {
  const get =
    sample.__lookupGetter__(SHADY + name) || getPrototypeOf(sample).__lookupGetter__(name);
  return (
    get &&
    ((target) => {
      try {
        // A method tells a node from other targets faster than a getter would.
        return (target as Members).cloneNode && get.call(target);
      } catch {
        // A node of another interface, or a window of another origin.
        return undefined;
      }
    })
  );
}

export function hostOf(root: EventTarget): Maybe<EventTarget> {
  try {
    // No named element equals 11, so this is neither a form nor a link.
    return (root as Node).nodeType === 11 && (root as ShadowRoot).host;
  } catch {
    // A window of another origin.
    return undefined;
  }
}

/** Retargeting that needs no window, and so no host. */
export function retargetAny(a: EventTarget | null, b: EventTarget | null): EventTarget | null {
  // Without the getter, `a` is no node, or its engine is too old for shadow trees.
  const parentOf = a && attempt(() => capture(a, 'parentNode'));
  return parentOf ? retarget({ parentOf, hostOf }, a, b) : a;
}
