// How listeners get their turns under ShadyDOM.
import { hostChain } from '../../core/retarget';
import { watch, watchPage } from '../../delivery/sentinels';
import type { Realm } from '../../delivery/types';
import { blocksScrolling, isPassive } from '../../listeners/options';
import type { Listener } from '../../listeners/types';
import { last } from '../../support/arrays';
import { has } from '../../support/objects';
import type { Dispatch } from '../../views/types';
import { configureNative } from '../native/host';
import { attributeHandler } from './attributes';
import { isSlot, SHADY } from './internals';
import { cleanEvent, isRelayed, keptListeners, mirrorListener } from './own-listeners';

/** Roots and slots are not in the engine's tree, so we must meet each event in time for stand-ins. */
function watchForListener(realm: Realm, listener: Listener): void {
  const { host } = realm;
  const { target, type, onRemove } = listener;
  const isOutOfTree =
    (isSlot(target) || host.emulation!.isVirtual(target)) && type !== 'slotchange';
  // Focus events do not bubble, so the engine gives them to no host.
  if (!isOutOfTree && !isRelayed(type)) return;
  watchPage(realm, listener);
  // This one serves a detached tree, and tells the engine that scrolling may be cancelled there.
  const shadowHost = isOutOfTree && last(hostChain(host, target).slice(0, -1));
  const passive = blocksScrolling(type) && isPassive(listener);
  if (shadowHost) onRemove.push(watch(realm, shadowHost, type, passive));
}

/** Chromium marks these as composed, and then ends their path by a tree that ShadyDOM hides from it. */
const endsBySource = ({ event }: Dispatch): boolean =>
  event.isTrusted && ('submitter' in event || 'source' in event);

export function configureShady(realm: Realm): void {
  const { host, listeners, delivery, views } = realm;
  configureNative(realm);
  const engineHandlers = delivery.uncalled;
  delivery.uncalled = (dispatch, target, capture, isGiven) => {
    const { type } = dispatch;
    const kept = keptListeners(dispatch, target, capture, isGiven);
    // A root has no handlers.
    if (isGiven || capture || host.emulation!.isVirtual(target)) return kept;
    // Its own `on…` properties make listeners, and hide the engine's.
    const isHidden = `${SHADY}on${type}` in target;
    const handlers = isHidden
      ? attributeHandler(target, type)
      : engineHandlers(dispatch, target, capture, isGiven);
    return handlers.concat(kept);
  };
  delivery.mayLeaveAnyUncalled = ({ type }) => isRelayed(type);
  delivery.clean = cleanEvent;
  listeners.onAdd.push((listener) => watchForListener(realm, listener), mirrorListener);
  views.keepInTree.push(endsBySource);
  views.composedByDom = (event) => ('__composed' in event ? !!event.__composed : undefined);
  views.ownsMember = (owner) => has(owner, '__shady_sourceProto');
}
