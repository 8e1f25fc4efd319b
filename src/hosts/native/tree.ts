// Reads a tree through the Standard's getters.
import { findSlot } from '../../core/find-slot';
import { hostChain } from '../../core/retarget';
import type { Tree } from '../../core/tree';
import { createElement, createText } from '../../support/create';
import { weakMap } from '../../support/weak-map';
import { hostOf, nodeReader, walkToParent } from './ancestry';

export interface DomTree extends Tree<EventTarget> {
  shadowRootOf(target: EventTarget): ShadowRoot | null;
  outermost(target: EventTarget): EventTarget;
  hasClosedTrees(): boolean;
}

/** The closed roots that we have seen, by host. */
const closedRoots = /* @__PURE__ */ weakMap<EventTarget, ShadowRoot>();
let sawClosedRoot = false;

/** Chromium hands out the built-in root of an SVG `use`, and crashes if its mode is read. */
const modeOf = (root: ShadowRoot): string =>
  (root.host as SVGElement).ownerSVGElement !== undefined ? 'built-in' : root.mode;

export function noteRoot(root: ShadowRoot): void {
  if (modeOf(root) !== 'closed') return;
  closedRoots.set(root.host, root);
  sawClosedRoot = true;
}

/** Optimisation: `nodeType` calls into the engine. A document with an image of this name does no harm. */
const isElement = (node: EventTarget): boolean => !!(node as Element).getAttribute;

const nothing = (): null => null;

export function domTree(document: Document, prefixes: string[]): DomTree {
  const element = createElement(document);
  const elementSlot = nodeReader(element, 'assignedSlot', prefixes) || nothing;
  const textSlot = nodeReader(createText(document), 'assignedSlot', prefixes) || nothing;
  const openRoot = nodeReader<ShadowRoot>(element, 'shadowRoot', prefixes) || nothing;
  const defaultView = nodeReader(document, 'defaultView', []);

  const tree: DomTree = {
    parentOf: nodeReader(document, 'parentNode', prefixes) || walkToParent,
    // A root that was made before us, or by the parser, is learnt of from the inside.
    hostOf(root) {
      const host = hostOf(root);
      if (host && tree.shadowRootOf(host) !== root) noteRoot(root as ShadowRoot);
      return host;
    },
    slotOf(node, parent) {
      if (!isElement(parent)) return null;
      const closedRoot = sawClosedRoot && closedRoots.get(parent);
      const slot = isElement(node) ? elementSlot(node) : textSlot(node);
      // An emulation may count fallback content as assigned.
      if (slot) return slot === parent ? null : slot;
      return closedRoot ? findSlot(closedRoot, node) : null;
    },
    windowOf(root) {
      const view = (root as Document).defaultView;
      return (view && (defaultView ? defaultView(root) : view)) || null;
    },
    isClosed: (root) => sawClosedRoot && modeOf(root as ShadowRoot) !== 'open',
    shadowRootOf: (target) =>
      (isElement(target) && ((sawClosedRoot && closedRoots.get(target)) || openRoot(target))) ||
      null,
    outermost: (target) => hostChain(tree, target)[0]!,
    hasClosedTrees: () => sawClosedRoot,
  };
  return tree;
}
