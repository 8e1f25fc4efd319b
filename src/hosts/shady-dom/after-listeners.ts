// The moment between an event's last listener and the engine's default action.
import type { Host } from '../../core/host';
import { listen } from '../native/listen';
import { enginePath } from './trees';

/**
 * Call it from the window's capture listener. It adds a last listener to each later step, and calls back
 * from the one where the event ends. A stop at the window or an immediate one skips that, so the function
 * that it returns must be called afterwards. That calls back if nothing has yet.
 */
export function afterListeners(host: Host, event: Event, callback: () => void): () => void {
  const path = enginePath(host, host.events.target(event));
  const lastNode = event.bubbles ? host.window : path[0];
  const removers: (() => void)[] = [];

  function end(): void {
    if (!removers.length) return;
    removers.splice(0).forEach((remove) => remove());
    callback();
  }

  function at(node: EventTarget, capture: boolean, otherwise?: () => void): void {
    function hear(heard: Event): void {
      if (heard !== event) return;
      if (event.cancelBubble || (node === lastNode && !capture)) end();
      else otherwise?.();
    }
    removers.push(listen(host, node, event.type, hear, capture));
  }

  // One step later, so that they come after the stand-ins, which are placed at the window.
  at(host.window.document, true, () => {
    for (const node of path) {
      at(node, true);
      at(node, false);
    }
  });
  return end;
}
