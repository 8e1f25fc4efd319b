// Listeners that the repairs have for themselves.
import type { Host } from '../../core/host';
import { eventBehind } from '../../delivery/meet';
import { keepSentinelsLast } from '../../delivery/sentinels';
import type { Installing } from '../adapter';

/** Returns what removes the listener. */
export function listen(
  host: Host,
  target: EventTarget,
  type: string,
  callback: EventListener,
  capture: boolean,
): () => void {
  function hear(given: Event): void {
    const event = eventBehind(host, given, target);
    if (event) callback(event);
  }
  host.own.addEventListener(target, type, hear, capture);
  return () => host.own.removeEventListener(target, type, hear, capture);
}

/** Hears these types first, until uninstall. It is not passive, so it is not for those that scroll. */
export function listenAtWindow(
  { patcher, realm: { host } }: Installing,
  types: string[],
  callback: EventListener,
): void {
  for (const type of types) {
    patcher.onUndo(listen(host, host.window, type, callback, true));
    // A sentinel may call the page's listeners.
    keepSentinelsLast(host.window, type);
  }
}
