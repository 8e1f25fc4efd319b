import type { Tree } from '../core/tree';
import type { Members } from '../support/members';
import { domTree } from './dom-tree';
import { happyHost, happyTree } from './happy-dom';
import type { Host, Win } from './host';
import { nativeHost } from './native';
import { shadyHost, usesShadyDom } from './shady-dom';

export const createHost = (win: Win): Host =>
  happyHost(win) || (usesShadyDom(win) ? shadyHost(win) : nativeHost(win, ''));

/** The document of a node or a window; for any other target, the global one if there is one. */
export function documentOf(target: Members): Document | undefined {
  // A form's control may answer in its place, and has the same document.
  while (target.ownerDocument) target = target.ownerDocument;
  return target.createElement
    ? (target as Document)
    : target.document || (typeof document === 'object' ? document : undefined);
}

export const treeOf = (document: Document): Tree<EventTarget> =>
  happyTree(document) || domTree(document);
