// Listeners that the repairs have for themselves.
import type { Dom } from '../../core/dom';
import { eventBehind } from '../../delivery/meet';
import { keepSentinelsLast } from '../../delivery/sentinels';
import type { Installing } from '../adapter';

/** Makes a listener that gets the engine's event, whatever a patch from before install hands it. */
export const hearing = (dom: Dom, callback: EventListener): EventListener =>
  function (this: EventTarget, given) {
    const event = eventBehind(dom, given, this);
    if (event) callback(event);
  };

/** Returns what removes the listener. */
export function listen(
  dom: Dom,
  target: EventTarget,
  type: string,
  callback: EventListener,
  capture: boolean,
): () => void {
  const hear = hearing(dom, callback);
  dom.own.addEventListener(target, type, hear, capture);
  return () => dom.own.removeEventListener(target, type, hear, capture);
}

/** Hears these types first, until uninstall. It is not passive, so it is not for those that scroll. */
export function listenAtWindow(
  { patcher, realm: { dom } }: Installing,
  types: string[],
  callback: EventListener,
): void {
  for (const type of types) {
    patcher.onUndo(listen(dom, dom.window, type, callback, true));
    // A sentinel may call the page's listeners.
    keepSentinelsLast(dom.window, type);
  }
}
