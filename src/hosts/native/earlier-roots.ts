// A closed root from before install is hidden from its host, whose capture listeners need it for their
// stand-ins. So we look for such roots from the inside: around each new listener, and each new event.
import { isNode } from '../../core/host';
import { onShadowAttached } from '../../listeners/add';
import type { Realm } from '../../listeners/types';
import { attempt } from '../../support/objects';
import { weakMap } from '../../support/weak-map';
import { hostOf } from './ancestry';
import { noteRoot } from './tree';

export function lookForEarlierRoots(realm: Realm): void {
  const { host, listeners } = realm;
  const { getRootNode } = host.window.Node.prototype as Partial<Node>;
  const seen = weakMap<EventTarget, boolean>();
  /** Optimisation: only these types have had a capture listener at what could be such a host. */
  const types: Record<string, boolean | undefined> = Object.create(null);

  function learn(root: ShadowRoot): void {
    seen.set(root, true);
    noteRoot(root);
    if (host.isClosed(root) && host.shadowRootOf(root.host)) onShadowAttached(realm, root);
  }

  function climb(target: EventTarget): void {
    for (let node: EventTarget | null = target; node;) {
      // Optimisation: where the engine can, it takes us straight to the root.
      const top: EventTarget = getRootNode ? getRootNode.call(node) : node;
      const shadowHost = hostOf(top);
      if (shadowHost && !seen.get(top)) learn(top as ShadowRoot);
      node = shadowHost || (getRootNode ? null : host.parentOf(top));
    }
  }

  function lookAround(target: EventTarget): void {
    // It may be a window of another origin, or only look like a node.
    attempt(() => isNode(target) && climb(target));
  }

  listeners.onRoot.push((root) => seen.set(root, true));
  listeners.onAdd.push(({ list: { target, type }, capture, standIn }) => {
    lookAround(target);
    if (capture && !standIn && 'attachShadow' in target) types[type] = true;
  });
  listeners.onBegin = ({ type, origin }) => {
    if (types[type]) lookAround(origin);
  };
}
