// happy-dom for the helpers. Unlike `keysOf`, this makes no nodes to find and check its symbols.
import { findSlot } from '../../core/find-slot';
import { PRIVATE_TYPE, type Win } from '../../core/host';
import type { Reader } from '../../helpers/reader';
import { find, toArray } from '../../support/arrays';
import { attempt, read } from '../../support/objects';
import { hostOf, nodeReader } from '../native/ancestry';
import { keyOf } from './internals';
import { seenWindow } from './windows';

/** One of its fields, by the description of the symbol. A form's proxy hides its symbols. */
export const fieldOf = <Value>(
  object: object,
  description: string,
  sample = object,
): Value | null => attempt(() => read(object, keyOf(sample, description)) as Value) || null;

function parentOf(target: EventTarget): EventTarget | null {
  const parent = nodeReader(target, 'parentNode', [])?.(target) || null;
  // In older versions, the child of a form or a select names the object behind its proxy.
  return parent && 'length' in parent ? fieldOf(parent, 'proxy') || parent : parent;
}

/** https://dom.spec.whatwg.org/#find-a-slot, as it has no `assignedSlot`. */
export function slotIn(root: ShadowRoot | null, node: EventTarget): EventTarget | null {
  if (!root || (node as Node).nodeType === root.COMMENT_NODE) return null;
  if (root.slotAssignment === 'manual') return findSlot(root, node);
  const name = (node as Element).getAttribute?.('slot') || '';
  // An SVG element can be called slot too, but has no name.
  return find(toArray(root.querySelectorAll('slot')), (slot) => slot.name === name) || null;
}

export const documentOf = (target: object): Document =>
  (target as Node).ownerDocument || (target as Win).document || target;

/** Whether a copy of the polyfill has left its mark on the target's window. */
function isRepaired(target: EventTarget): boolean {
  const view = documentOf(target).defaultView || attempt(() => window);
  return !!view && Symbol.for(PRIVATE_TYPE) in view;
}

const READER: Reader = {
  parentOf,
  hostOf,
  slotOf: (node, parent) => slotIn(fieldOf(parent, 'shadowRoot'), node),
  windowOf: (root) =>
    (root as Node).nodeType === 9 && (root as Document).defaultView
      ? seenWindow(fieldOf(root, 'window'))
      : null,
  isClosed: (root) => !!hostOf(root) && (root as ShadowRoot).mode === 'closed',
  originalOf: (event) => (isRepaired(event.currentTarget!) ? undefined : event),
};

/** Undefined unless the target is of happy-dom 15 or later. */
export function happyReader(target: EventTarget | null): Reader | undefined {
  const document = target && attempt(() => documentOf(target));
  const isKnown = document && fieldOf(document, 'listenerOptions') && fieldOf(document, 'window');
  return isKnown ? READER : undefined;
}
