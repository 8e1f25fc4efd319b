import type { Host, Win } from '../../core/host';
import { knownOptions } from '../../listeners/options';
import type { Realm } from '../../listeners/types';
import { unwrapOnUndo } from '../../listeners/unwrap';
import { patchLists } from '../../lists/default-lists';
import { patchEventPrototypes } from '../../views/members';
import { patchTouchTarget } from '../../views/touches';
import type { Installing } from '../adapter';
import { captureMethods, holdersOf } from './engine';
import { eventAccess } from './events';
import { handlerAsListener, handlerOf } from './handlers';
import { domTree, type DomTree } from './tree';

/** Under an emulation, `prefixes` find its tree, and `enginePrefix` the engine's methods. */
export function nativeHost(global: Win, prefixes: string[], enginePrefix: string): Host {
  const tree: DomTree = domTree(global.document, prefixes);
  const window = (tree.windowOf(global.document) || global) as Win;
  const engine = captureMethods(holdersOf(global), enginePrefix);
  return {
    parentOf: tree.parentOf,
    hostOf: tree.hostOf,
    slotOf: tree.slotOf,
    windowOf: tree.windowOf,
    isClosed: tree.isClosed,
    shadowRootOf: tree.shadowRootOf,
    outermost: tree.outermost,
    hasClosedTrees: tree.hasClosedTrees,
    window,
    engine,
    page: engine,
    events: eventAccess(global),
    emulation: undefined,
    handlerOf: (target, name) => handlerOf(window, target, name),
  };
}

export function configureNative({ host, listeners }: Realm): void {
  listeners.knownOptions = knownOptions(host);
  listeners.strandedListeners = ({ type }, target, capture, isVisited) => {
    const handler = !capture && !isVisited && host.handlerOf(target, 'on' + type);
    return handler ? [handlerAsListener(target, handler)] : [];
  };
}

/** What any browser needs besides its methods. Returns whether those then serve every event. */
export function patchEvents({ patcher, realm, global, lists }: Installing): boolean {
  const { views } = realm;
  if (views.coversFiredEvents) patchEventPrototypes(patcher, realm, global);
  if (views.retargetsTouches && global.Touch) patchTouchTarget(patcher, global.Touch.prototype);
  if (lists) patchLists(patcher, global);
  unwrapOnUndo(patcher, realm);
  return lists || views.coversFiredEvents;
}
