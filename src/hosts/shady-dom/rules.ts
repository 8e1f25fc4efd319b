// How listeners get their turns under ShadyDOM.
import { hostChain } from '../../core/retarget';
import { watch } from '../../listeners/sentinels';
import { passiveValue } from '../../listeners/options';
import type { Listener, Realm, StandInRule } from '../../listeners/types';
import { last } from '../../support/arrays';
import { has } from '../../support/objects';
import type { Dispatch } from '../../views/dispatch';
import { itemOf } from '../../views/follow';
import { configureNative } from '../native/host';
import { attributeHandler } from './attributes';
import { cleanEvent, isRelayed, keptListeners, mirrorListener } from './own-listeners';
import { isSlot } from './internals';

/** A root is not in the engine's tree, but its host is, and comes right before and after it. */
const ROOT_ON_HOST: StandInRule = {
  carrierOf: ({ realm: { host }, list: { target } }) =>
    host.emulation!.isVirtual(target) ? host.hostOf(target) : null,
  distanceOf: ({ capture }) => (capture ? 1 : -1),
  isDue(dispatch, { list, capture }) {
    const item = itemOf(dispatch, list.target);
    return !!item && (capture || dispatch.event.bubbles || item.scope.target === list.target);
  },
};

/** A slot moves with its tree, so its stand-ins are placed for each event, which we must meet in time. */
function watchForSlot(listener: Listener): void {
  const { realm, list, onRemove } = listener;
  const { host } = realm;
  if (list.type === 'slotchange') return;
  onRemove.push(watch(realm, host.window.document, list.type));
  // This one serves a detached tree, and tells the engine that scrolling may be cancelled there.
  const shadowHost = last(hostChain(host, list.target).slice(0, -1));
  if (shadowHost) onRemove.push(watch(realm, shadowHost, list.type, passiveValue(listener)));
}

function watchForListener(listener: Listener): void {
  const { realm, list } = listener;
  if (isSlot(list.target)) {
    watchForSlot(listener);
  } else if (isRelayed(list.type)) {
    // These do not bubble, so the engine gives them to no host.
    listener.onRemove.push(watch(realm, realm.host.window, list.type));
  }
}

/** Chromium marks these as composed, and then ends their path by a tree that ShadyDOM hides from it. */
const endsBySource = ({ event }: Dispatch): boolean =>
  event.isTrusted && ('submitter' in event || 'source' in event);

export function configureShady(realm: Realm): void {
  const { listeners, views } = realm;
  configureNative(realm);
  const nativeHandlers = listeners.strandedListeners;
  listeners.strandedListeners = (dispatch, target, capture, isVisited) => {
    const kept = keptListeners(dispatch, target, capture, isVisited);
    // A root has no handlers.
    if (isVisited || capture || realm.host.emulation!.isVirtual(target)) return kept;
    return attributeHandler(target, dispatch.type).concat(
      nativeHandlers(dispatch, target, capture, isVisited),
      kept,
    );
  };
  listeners.withholdsListeners = ({ type }) => isRelayed(type);
  listeners.standIns = ROOT_ON_HOST;
  listeners.onAdd.push(watchForListener, mirrorListener);
  listeners.clean = cleanEvent;
  views.keepInTree.push(endsBySource);
  views.composedByDom = (event) => ('__composed' in event ? !!event.__composed : undefined);
  views.ownsMember = (owner) => has(owner, '__shady_sourceProto');
}
