// The ways in which `listenInside` attaches itself to a tree.
import type { Win } from '../../core/dom';
import { toArray } from '../../support/arrays';
import { attempt } from '../../support/objects';

type Methods = Record<string, EventTarget['addEventListener']>;

/** Adds a capture listener by the method that a node has under a prefix. Returns what removes it. */
export function listenBy(
  prefix: string,
  node: object,
  type: string,
  listener: EventListener,
  passive: boolean | undefined,
): () => void {
  // The options are new each time, as libraries write to them.
  (node as Methods)[prefix + 'addEventListener']!(type, listener, { capture: true, passive });
  return () => (node as Methods)[prefix + 'removeEventListener']!(type, listener, true);
}

/** Calls back with each node that is added under `top`, or removed from there. */
export function observeIn(
  window: Win | undefined,
  top: Node,
  onChange: (node: Node) => void,
): MutationObserver | undefined {
  if (!window || !window.MutationObserver) return undefined;
  const observer = new window.MutationObserver((records) =>
    records.forEach((record) =>
      toArray(record.removedNodes).concat(toArray(record.addedNodes)).forEach(onChange),
    ),
  );
  // The engine refuses the root of an emulation that we do not know.
  attempt(() => observer.observe(top, { childList: true, subtree: true }));
  return observer;
}
