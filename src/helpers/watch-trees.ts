// Keeps track of the open shadow trees inside a node, as the page changes.
import { rootsAround } from '../core/ancestors';
import { includes, toArray } from '../support/arrays';
import { contains } from './nodes';
import type { Page } from './types';
import { awaitUpgrades } from './upgrades';

type Stop = () => void;

/** Visits a node and all under it, in open trees too. It leaves out what is under `tops`. */
function walk(page: Page, start: Node, tops: Node[], visit: (node: Node) => void): void {
  const waiting = [start];
  const wait = (node: Node | null): unknown => node && !includes(tops, node) && waiting.push(node);
  while (waiting.length) {
    const node = waiting.pop()!;
    visit(node);
    wait(page.readNode(node, 'shadowRoot'));
    toArray(page.readNode<NodeList>(node, 'childNodes')!).forEach(wait);
  }
}

/** The host whose content this slot takes, if it is one around the node. */
function hostFeeding(tree: Page['tree'], node: Node, slot: Node): Node | undefined {
  const root = (slot as Element).localName === 'slot' && rootsAround(tree, slot)[0];
  return root && includes(rootsAround(tree, node), root) ? (root as ShadowRoot).host : undefined;
}

/**
 * Calls `enter` for the node, for each open root inside it, and for each host that has content to slot
 * into it. What `enter` returns is called when that tree is removed, or the watch is stopped.
 */
export function watchTrees(page: Page, node: Node, enter: (top: Node) => Stop): Stop {
  const leavers = new Map<Node, Stop>();
  /** The node, and those hosts. */
  const tops: Node[] = [];
  const upgrades = awaitUpgrades(page, update);

  function watch(top: Node): void {
    if (leavers.has(top)) return;
    const leave = enter(top);
    // One for each tree, since an observer cannot let go of just one of its nodes.
    const observer = page.observe(top, update);
    leavers.set(top, () => {
      leavers.delete(top);
      if (observer) observer.disconnect();
      leave();
    });
  }

  function addTop(top: Node | undefined): void {
    if (!top || includes(tops, top)) return;
    tops.push(top);
    watch(top);
    update(top);
  }

  function add(added: Node): void {
    if (page.tree.hostOf(added)) watch(added);
    else upgrades.add(added);
    addTop(hostFeeding(page.tree, node, added));
  }

  function remove(removed: Node): void {
    const leave = leavers.get(removed);
    if (leave) leave();
    upgrades.remove(removed);
  }

  /** It goes by where the node is now, as the records of several observers come in no order. */
  function update(changed: Node): void {
    walk(page, changed, tops, tops.some((top) => contains(page.tree, top, changed)) ? add : remove);
  }

  addTop(node);
  return () => {
    tops.splice(0).forEach(update);
    leavers.forEach((leave) => leave());
  };
}
