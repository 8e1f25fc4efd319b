// The DOMs that we know. Nothing outside their folders names them, but these lines.
import type { Win } from '../core/host';
import { retarget } from '../core/retarget';
import type { Tree } from '../core/tree';
import { attempt, read } from '../support/objects';
import type { Adapter, Dom } from './adapter';
import { happyDom } from './happy-dom';
import { nativeDom } from './native';
import { hostOf, nodeReader } from './native/ancestry';
import { domTree } from './native/tree';
import { shadyDom, SHADY } from './shady-dom';

/** The first that recognises a window is its DOM. */
export const DOMS: Dom[] = [
  happyDom, // happy-dom 15 and later
  shadyDom, // ShadyDOM, on any engine
  nativeDom, // browsers, and jsdom
];

/** What an emulation puts before the names of the getters that show its trees. */
const PREFIXES: string[] = [
  SHADY, // ShadyDOM, which may be set to leave the plain names alone
];

function first<T>(ask: (dom: Dom) => T | undefined): T | undefined {
  return DOMS.reduce<T | undefined>((found, dom) => found || ask(dom), undefined);
}

export const adapt = (window: Win): Adapter | undefined => first((dom) => dom.adapt(window));

/** The document of a node or a window; for any other target, the global one if there is one. */
export function documentOf(target: EventTarget): Document | undefined {
  let owner = target as Node;
  // A form's control may answer in its place, and has the same document.
  while (owner.ownerDocument) owner = owner.ownerDocument;
  if ('createElement' in owner) return owner as Document;
  const own = read(owner, 'document') as Document | undefined;
  return own || (typeof document === 'object' ? document : undefined);
}

export const treeOf = (document: Document): Tree<EventTarget> =>
  first((dom) => dom.treeOf?.(document)) || domTree(document, PREFIXES);

/** Retargeting that needs no window, and so no adapter. */
export function retargetAny(a: EventTarget | null, b: EventTarget | null): EventTarget | null {
  // Without the getter, `a` is no node, or its engine is too old for shadow trees.
  const parentOf = a && attempt(() => nodeReader(a, 'parentNode', PREFIXES));
  return parentOf ? retarget({ parentOf, hostOf }, a, b) : a;
}

export function readNode(node: Node, name: string): Node | null {
  const reader = nodeReader<Node>(node, name, PREFIXES);
  return reader ? reader(node) : (read(node, name) as Node | undefined) || null;
}
