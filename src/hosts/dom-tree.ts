import type { Maybe, Tree } from '../core/tree';
import { create } from '../support/create';
import type { Members } from '../support/members';
import { attempt, weakMap } from '../support/objects';
import { capture, hostOf, type Reader } from './ancestry';

/** The closed roots that we have seen, by host. */
export const closedRoots = /* @__PURE__ */ weakMap<EventTarget, ShadowRoot>();
export let sawClosedRoot = false;

/** https://dom.spec.whatwg.org/#find-a-slot, for named and manual assignment alike. */
export const findSlot = (root: Maybe<ShadowRoot>, node: EventTarget): Maybe<EventTarget> =>
  root &&
  ([] as HTMLSlotElement[]).filter.call(
    root.querySelectorAll('slot'),
    // An SVG element can be called slot too.
    (slot) => slot.assignedNodes && slot.assignedNodes().indexOf(node as Node) >= 0,
  )[0];

/** Optimisation: `nodeType` calls into the engine. A document with an image of this name does no harm. */
const isElement = (node: Members): unknown => node.getAttribute;

/** Chromium hands out the built-in root of an SVG `use`, and crashes if its mode is read. */
const modeOf = (root: ShadowRoot): unknown => 'ownerSVGElement' in root.host || root.mode;

const isClosed = (root: EventTarget): boolean =>
  sawClosedRoot && modeOf(root as ShadowRoot) !== 'open';

export function noteRoot(root: ShadowRoot): ShadowRoot {
  if (modeOf(root) === 'closed') {
    closedRoots.set(root.host, root);
    sawClosedRoot = true;
  }
  return root;
}

/** The tree of a DOM with the Standard's getters, or with ShadyDOM's. */
export function domTree(document: Document): Tree<EventTarget> {
  const none: Reader = () => null;
  const elementSlot = capture(create(document, 'createElement', 'div'), 'assignedSlot') || none;
  const textSlot = capture(create(document, 'createTextNode', ''), 'assignedSlot') || none;
  const defaultView =
    capture(document, 'defaultView') || ((root) => (root as Document).defaultView);
  // WebKit 538 has no getters, but a tree walker is not misled by names either.
  const parentOf: Reader =
    capture(document, 'parentNode') ||
    ((node) =>
      attempt(() => {
        // Without the mask, its walker shows nothing.
        const walker = create(document, 'createTreeWalker', document, -1);
        walker.currentNode = node as Node;
        return walker.parentNode();
      }));

  return {
    parentOf,
    // A root that was made before us, or by the parser, is learnt of from the inside.
    hostOf(root) {
      const host = hostOf(root);
      if (host && (host as Element).shadowRoot !== root) noteRoot(root as ShadowRoot);
      return host;
    },
    slotOf(node, parent) {
      if (!isElement(parent)) return null;
      const slot = (isElement(node) ? elementSlot : textSlot)(node);
      // ShadyDOM counts fallback content as assigned.
      return slot
        ? slot !== parent && slot
        : sawClosedRoot && findSlot(closedRoots.get(parent), node);
    },
    windowOf: (root) => (root as Document).defaultView && defaultView(root),
    isClosed,
  };
}
