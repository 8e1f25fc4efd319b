// happy-dom as it is, which is how the probes and the ponyfill use it.
import type { Host, Methods, Win } from '../../core/host';
import { isUIEvent } from '../../support/arguments';
import { getterOf, read, write } from '../../support/objects';
import { beneath } from '../../support/patches';
import { hasList } from '../../views/given-lists';
import { eventAccess } from '../native/events';
import { domTree, findSlot, type DomTree } from '../native/tree';
import type { Keys } from './internals';

export function happyTree(document: Document, keys: Keys): DomTree {
  const tree = domTree(document, []);
  tree.shadowRootOf = (target) => (read(target, keys.shadowRoot) as ShadowRoot | undefined) || null;
  tree.slotOf = (node, parent) => findSlot(tree.shadowRootOf(parent), node);
  tree.windowOf = (root) =>
    (root as Document).defaultView ? (read(root, keys.window) as Win) : null;
  return tree;
}

/** Looked up each time, as activation behaviour lives in overrides of `dispatchEvent`. */
const METHODS: Methods = {
  addEventListener: (target, type, callback, options) =>
    target.addEventListener(type, callback, options!),
  removeEventListener: (target, type, callback, options) =>
    target.removeEventListener(type, callback, options!),
  dispatchEvent: (target, event) => target.dispatchEvent(event),
};

/** It is a field of each event, unless we or a spy have laid a getter over it. */
function relatedTargetOf(event: Event): EventTarget | null {
  if (!('relatedTarget' in event) || !isUIEvent(event) || hasList(event)) return null;
  const getter = getterOf(event, 'relatedTarget');
  return (
    ((getter ? beneath(getter).call(event as never) : event.relatedTarget) as EventTarget) || null
  );
}

export function happyHost(global: Win, keys: Keys): Host {
  const tree = happyTree(global.document, keys);
  const host = tree as DomTree & Host;
  host.window = tree.windowOf(global.document) as Win;
  host.engine = METHODS;
  host.page = METHODS;
  host.events = eventAccess(global);
  host.events.relatedTarget = relatedTargetOf;
  host.events.stopPropagation = (event) => write(event, keys.propagationStopped, true);
  host.handlerOf = () => undefined;
  host.emulation = {
    engineParent: (node) => tree.parentOf(node) || tree.hostOf(node) || tree.windowOf(node),
    isVirtual: () => false,
    settle() {},
  };
  return host;
}
