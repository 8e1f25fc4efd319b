// https://dom.spec.whatwg.org/#concept-event-listener-invoke gives real input to a node's listeners
// for a legacy type only while it has none for today's. So a listener of ours could silence them.
import { find } from '../support/arrays';
import { has } from '../support/objects';

const LEGACY_TYPES: Record<string, string> = {
  animationend: 'webkitAnimationEnd',
  animationiteration: 'webkitAnimationIteration',
  animationstart: 'webkitAnimationStart',
  transitionend: 'webkitTransitionEnd',
  wheel: 'mousewheel',
};

export const legacyTypeOf = (type: string): string | undefined =>
  has(LEGACY_TYPES, type) ? LEGACY_TYPES[type] : undefined;

/** While the engine calls those listeners, the event shows the legacy type. */
export function currentTypeOf({ type, isTrusted }: Event): string {
  const isIt = (other: string): boolean => LEGACY_TYPES[other] === type;
  return (
    (isTrusted && /^(webkit|mousew)/.test(type) && find(Object.keys(LEGACY_TYPES), isIt)) || type
  );
}
