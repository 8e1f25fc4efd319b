// The moment between an event's last listener and the engine's default action.
import type { Dom } from '../../core/dom';
import { listenersOf } from '../../listeners/registry';
import { last, remove } from '../../support/arrays';
import { createPatcher } from '../../support/patches';
import { listen } from '../native/listen';
import { enginePath } from './trees';

type CallWatcher = (listener: object, event: Event) => void;

const watchers: CallWatcher[] = [];

export const afterCall: CallWatcher = (listener, event) => {
  if (watchers.length) watchers.slice().forEach((watcher) => watcher(listener, event));
};

/** An immediate stop, or one at the window, leaves no turn for a listener of ours. Returns what ends the watch. */
function watchSuddenStop({ window }: Dom, event: Event, end: () => void): () => void {
  const patcher = createPatcher('instances');
  const lastAtWindow = last(
    listenersOf(window).filter(({ type, capture }) => capture && type === event.type),
  );
  let isStoppedAtOnce = false;
  patcher.method<(this: Event) => void>(
    event,
    'stopImmediatePropagation',
    (original) =>
      function () {
        isStoppedAtOnce = true;
        original.call(this);
      },
  );
  const watcher: CallWatcher = (listener, called) => {
    if (called !== event) return;
    if (isStoppedAtOnce || (listener === lastAtWindow && event.cancelBubble)) end();
  };
  watchers.push(watcher);
  patcher.onUndo(() => remove(watchers, watcher));
  return patcher.undo;
}

/**
 * Call it from the window's capture listener. It adds a last listener to each later step, and calls back
 * from the one where the event ends. A sudden stop by a listener without a wrapper skips that, so the
 * function that it returns must be called afterwards. That calls back if nothing has yet.
 */
export function afterListeners(dom: Dom, event: Event, callback: () => void): () => void {
  const path = enginePath(dom, dom.events.target(event));
  const lastNode = event.bubbles ? dom.window : path[0];
  const removers = [watchSuddenStop(dom, event, end)];

  function end(): void {
    if (!removers.length) return;
    removers.splice(0).forEach((undo) => undo());
    callback();
  }

  function at(node: EventTarget, capture: boolean, otherwise: () => void): () => void {
    function hear(heard: Event): void {
      if (heard !== event) return;
      if (event.cancelBubble || (node === lastNode && !capture)) end();
      else otherwise();
    }
    removers.push(listen(dom, node, event.type, hear, capture));
    return last(removers)!;
  }

  // Each goes last again just before its step, as the page may have added listeners since.
  const placed: (() => void)[][] = [];
  function placeAt(index: number): void {
    const node = path[index];
    if (!node) return;
    placed[index]?.forEach((undo) => undo());
    placed[index] = [
      at(node, true, () => placeAt(index - 1)),
      at(node, false, () => placeAt(index + 1)),
    ];
  }

  // One step later, so that they come after the stand-ins, which are placed at the window.
  at(dom.window.document, true, () => path.forEach((_, index) => placeAt(index)));
  return end;
}
