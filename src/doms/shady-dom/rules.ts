// How listeners get their turns under ShadyDOM.
import { PRIVATE_TYPE, type Dom } from '../../core/dom';
import type { Dispatch, Item, Listener, Realm } from '../../core/records';
import { hostChain } from '../../core/retarget';
import { watchAncestor } from '../../delivery/sentinels';
import { watchPage } from '../../delivery/watch-listener';
import { nameOf } from '../../html/markup';
import { blocksScrolling, isPassive } from '../../listeners/options';
import { last } from '../../support/arrays';
import { createElement } from '../../support/create';
import { configureNative } from '../native/dom';
import { attributeHandler } from './attributes';
import { hasPlaceholder } from './handlers';
import { isSlot, SHADY, shadyDomOf } from './internals';
import { isRelayed, keptListeners, mirrorListener } from './own-listeners';
import { endsBySource } from './reader';
import { enginePath } from './trees';

/** Roots and slots are not in the engine's tree, so we must meet each event in time for stand-ins. */
function watchForListener(realm: Realm, listener: Listener): void {
  const { dom } = realm;
  const { target, type } = listener;
  const isOutOfTree = (isSlot(target) || dom.emulation!.isVirtual(target)) && type !== 'slotchange';
  // Focus events do not bubble, so the engine gives them to no host.
  if (!isOutOfTree && !isRelayed(type)) return;
  watchPage(realm, listener);
  if (!isOutOfTree) return;
  // These serve a detached tree, and tell the engine that scrolling may be cancelled there. A slot may
  // not be in its root yet, but its parent goes with it.
  const passive = blocksScrolling(type) && isPassive(listener);
  const parent = dom.parentOf(target);
  const isReal = !!parent && !isSlot(parent) && !dom.emulation!.isVirtual(parent);
  const around = last(hostChain(dom, target).slice(0, -1)) || (isReal && parent);
  if (around) watchAncestor(listener, around, type, passive);
}

function skipsDisabled({ window, own }: Dom): boolean {
  const button = createElement(window.document, 'button') as HTMLButtonElement;
  let isSkipped = true;
  const hear = (): void => {
    isSkipped = false;
  };
  button.disabled = true;
  own.addEventListener(button, PRIVATE_TYPE, hear, false);
  own.dispatchEvent(button, new window.MouseEvent(PRIVATE_TYPE));
  return isSkipped;
}

/** Outside the engine's document ShadyDOM dispatches by itself, and calls the listeners that an old engine skips. */
const isDisabledAndDetached = (
  { isFired, event, realm: { dom } }: Dispatch,
  { node }: Item,
): boolean =>
  !isFired &&
  (node as HTMLButtonElement).disabled === true &&
  /^(button|fieldset|input|select|textarea)$/.test(nameOf(node)) &&
  last(enginePath(dom, node)) !== dom.window &&
  'initMouseEvent' in event;

export function configureShady(realm: Realm): void {
  const { dom, listeners, delivery, views } = realm;
  configureNative(realm);
  const engineHandlers = delivery.uncalled;
  delivery.uncalled = (dispatch, target, capture, isGiven) => {
    const { type } = dispatch;
    const kept = keptListeners(dispatch, target, capture, isGiven);
    // A root has no handlers.
    if (isGiven || capture || dom.emulation!.isVirtual(target)) return kept;
    // Its own `on…` properties make listeners, and hide the engine's.
    const isHidden = !shadyDomOf(dom.window)?.noPatch && `${SHADY}on${type}` in target;
    if (!isHidden && hasPlaceholder(target, type)) return kept;
    const handlers = isHidden
      ? attributeHandler(target, type)
      : engineHandlers(dispatch, target, capture, isGiven);
    return handlers.concat(kept);
  };
  if (skipsDisabled(dom)) delivery.skips.push(isDisabledAndDetached);
  listeners.onAdd.push((listener) => watchForListener(realm, listener), mirrorListener);
  views.keepInTree.push(({ event }) => endsBySource(event));
}
