import type { Dom, Win } from '../../core/dom';
import type { Realm } from '../../core/records';
import { hostChain } from '../../core/retarget';
import { rootOf } from '../../core/root';
import { knownOptions } from '../../listeners/options';
import { unwrapOnUndo } from '../../listeners/unwrap';
import { ZONE_SYMBOL } from '../../listeners/zones';
import { patchLists } from '../../lists/default-lists';
import { read } from '../../support/objects';
import { patchEventPrototypes } from '../../views/members';
import { patchTouchTarget } from '../../views/touches';
import type { Installing } from '../adapter';
import { captureMethods, holdersOf, type MethodFinder } from './engine';
import { eventAccess } from './events';
import { engineHandler } from './handlers';
import { isLookAlike } from './look-alike';
import { capturedTree, hasClosedTrees } from './tree';

/** Under an emulation, `prefixes` find its tree, and `enginePrefix` the engine's methods. */
export function createNativeDom(global: Win, prefixes: string[], enginePrefix: string): Dom {
  const tree = capturedTree(global.document, prefixes);
  const window = (tree.windowOf(global.document) || global) as Win;
  const holders = holdersOf(global);
  const engineMethod: MethodFinder = (holder, name) => read(holder, enginePrefix + name);
  const pastZones: MethodFinder = (holder, name) => {
    const method = engineMethod(holder, name) as object;
    // Over an emulation, the method that zone.js has put aside may be the emulation's.
    const putAside = !enginePrefix && read(holder, ZONE_SYMBOL + name);
    return putAside || read(method, ZONE_SYMBOL + 'OriginalDelegate') || method;
  };
  const engine = captureMethods(holders, engineMethod);
  return {
    parentOf: tree.parentOf,
    hostOf: tree.hostOf,
    slotOf: tree.slotOf,
    windowOf: tree.windowOf,
    isClosed: tree.isClosed,
    shadowRootOf: tree.shadowRootOf,
    rootOf: (target) => rootOf(tree, target),
    outermost: (target) => hostChain(tree, target)[0]!,
    hasClosedTrees,
    window,
    engine,
    own: captureMethods(holders, pastZones),
    page: engine,
    events: eventAccess(global),
    emulation: undefined,
  };
}

export function configureNative({ dom, listeners, delivery, views }: Realm): void {
  // Our `dispatchEvent` passes such a target on, so its events come to us as the engine's.
  views.leaveAlone.push(({ isFired, origin }) => isFired && isLookAlike(dom, origin));
  listeners.knownOptions = knownOptions(dom);
  delivery.uncalled = ({ type }, target, capture, isGiven) =>
    capture || isGiven ? [] : engineHandler(dom.window, target, type);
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
