// Reads a tree through the Standard's getters.
import { findSlot } from '../../core/find-slot';
import type { Win } from '../../core/dom';
import type { Tree } from '../../core/tree';
import { createElement, createText } from '../../support/create';
import { attempt } from '../../support/objects';
import { weakMap } from '../../support/weak-map';
import { field, hostOf, nodeGetter, parentByField } from './ancestry';

/** The closed roots that we have seen, by host. */
const closedRoots = /* @__PURE__ */ weakMap<EventTarget, ShadowRoot>();
let sawClosedRoot = false;

export const hasClosedTrees = (): boolean => sawClosedRoot;

export function noteRoot(root: ShadowRoot): void {
  // Chromium hands out the built-in root of an SVG `use`, and crashes if its mode is read.
  if ((root.host as SVGElement).ownerSVGElement !== undefined) return;
  // A DOM in script may not say.
  if ((root.mode ?? 'closed') !== 'closed') return;
  closedRoots.set(root.host, root);
  sawClosedRoot = true;
}

/** Optimisation: `nodeType` calls into the engine. A document with an image of this name does no harm. */
const isElement = (node: EventTarget): boolean => !!(node as Element).getAttribute;

const nothing = (): null => null;

/** The nodes are samples for `nodeGetter`. */
export function nativeTree(prefixes: string[], document?: Node, element?: Node, text?: Node): Tree {
  const parentOf = nodeGetter('parentNode', prefixes, parentByField, document);
  const viewOf = nodeGetter<Win>('defaultView', [], field('defaultView'), document);
  const openRoot = nodeGetter<ShadowRoot>('shadowRoot', prefixes, nothing, element);
  const searchSlot = (node: EventTarget): EventTarget | null =>
    findSlot(openRoot(parentOf(node)!), node);
  const elementSlot = nodeGetter('assignedSlot', prefixes, searchSlot, element);
  const textSlot = nodeGetter('assignedSlot', prefixes, searchSlot, text);
  const closedRoot = (host: EventTarget): ShadowRoot | null =>
    (sawClosedRoot && closedRoots.get(host)) || null;
  const shadowRootOf = (target: EventTarget): ShadowRoot | null =>
    isElement(target) ? closedRoot(target) || openRoot(target) : null;

  return {
    parentOf,
    // A root that was made before us, or by the parser, is learnt of from the inside.
    hostOf(root) {
      const host = hostOf(root);
      if (host && shadowRootOf(host) !== root) noteRoot(root as ShadowRoot);
      return host;
    },
    shadowRootOf,
    slotOf(node, parent) {
      if (!isElement(parent)) return null;
      const slot = isElement(node) ? elementSlot(node) : textSlot(node);
      // An emulation may count fallback content as assigned.
      if (slot) return slot === parent ? null : slot;
      return findSlot(closedRoot(parent), node);
    },
    windowOf(root) {
      // A custom element may have a `defaultView` of its own, and an image can hide a document's.
      const view = attempt(() => (root as Document).defaultView) && viewOf(root);
      return view && view.document === root ? view : null;
    },
    isClosed: (root) => sawClosedRoot && openRoot((root as ShadowRoot).host) !== root,
  };
}

/** For the polyfill: it is faster, and no later spy sees it. */
export const capturedTree = (document: Document, prefixes: string[]): Tree =>
  nativeTree(prefixes, document, createElement(document), createText(document));
