import type { Tree } from '../../core/tree';
import type { Members } from '../../support/members';
import { domTree, findSlot } from '../dom-tree';
import type { Host, Win } from '../host';
import { keysOf } from './internals';

export function happyTree(document: Document): Tree<EventTarget> | undefined {
  const keys = keysOf(document);
  if (!keys) return undefined;
  const tree = domTree(document);
  tree.slotOf = (node, parent: Members) => findSlot(parent[keys.shadowRoot], node);
  tree.windowOf = (root: Members) => root.defaultView && root[keys.window];
  return tree;
}

/** happy-dom as it is. Installing replaces its dispatch loop, which cannot be steered. */
export function happyHost(win: Win): Host | undefined {
  const host = happyTree(win.document) as Host | undefined;
  if (!host) return undefined;
  host.win = host.windowOf(win.document) as Win;
  host.holders = [Object.getPrototypeOf(win.EventTarget.prototype)];
  // Looked up each time, as activation behaviour lives in overrides of `dispatchEvent`.
  host.callPage = host.callEngine = (target: Members, name, first, second, third) =>
    target[name](first, second, third);
  host.engineParent = (node) =>
    host.parentOf(node as Node) || host.hostOf(node as Node) || host.windowOf(node as Node);
  host.runSkipped = () => {
    // The ponyfill leaves the page's own listeners as they were.
  };
  return host;
}

/** Only happy-dom is driven. Asking through this lets the script's build drop the code for it. */
export const isDriven = (host: Host): unknown => host.drive;
