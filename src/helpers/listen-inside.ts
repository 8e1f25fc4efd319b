import { check, isSignal } from '../support/arguments';
import { includes } from '../support/arrays';
import { isObject } from '../support/objects';
import { contains } from './nodes';
import type { Page } from './types';
import { watchTrees } from './watch-trees';

export interface ListenInsideOptions {
  /** Whether to stop just before the first call. */
  once?: boolean;
  /** Whether the callback promises not to cancel, as in `addEventListener`. */
  passive?: boolean;
  /** Stops the listening when it is aborted. */
  signal?: AbortSignal;
}

export type Callback<E extends Event> = ((event: E) => void) | { handleEvent(event: E): void };

function listenInTrees(
  page: Page,
  node: Node,
  type: string,
  call: EventListener,
  passive: boolean | undefined,
): () => void {
  // An engine that is so old has no shadow trees.
  if (typeof WeakMap !== 'function') return page.listen(node, type, call, passive);
  const heardAt = new WeakMap<Event, EventTarget>();

  function hear(event: Event, tree: Node): void {
    const path = event.composedPath ? event.composedPath() : [];
    // An event passes the listeners of several trees. One that meets it twice, or that is no longer on
    // its path, tells of a new dispatch.
    const earlier = heardAt.get(event);
    if (earlier !== tree && includes(path, earlier)) return;
    // The tree may be around the node, or have left it. If the event is to pass the node, that will do.
    if (tree !== node && !contains(page.tree, node, includes(path, node) ? tree : path[0]!)) return;
    heardAt.set(event, tree);
    call(event);
  }

  return watchTrees(page, node, (tree) =>
    page.listen(tree, type, (event) => hear(event, tree), passive),
  );
}

export function startListening(
  page: Page,
  node: Node,
  type: string,
  callback: Callback<Event>,
  options: ListenInsideOptions,
): () => void {
  check(typeof type === 'string', 'type', 'a string');
  const isCallable = typeof callback === 'function' || typeof callback?.handleEvent === 'function';
  check(isCallable, 'callback', 'a function or an object with handleEvent');
  check(isObject(options), 'options', 'an object');
  const { once, passive, signal } = options;
  check(
    signal === undefined || (isSignal(signal) && !!signal.addEventListener),
    'signal',
    'an AbortSignal',
  );
  if (signal && signal.aborted) return () => {};

  function call(event: Event): void {
    if (once) stop();
    if (typeof callback === 'function') callback.call(node, event);
    else callback.handleEvent(event);
  }
  const stopListening = listenInTrees(page, node, type, call, passive);
  function stop(): void {
    stopListening();
    if (signal) signal.removeEventListener('abort', stop);
  }
  if (signal) signal.addEventListener('abort', stop);
  return stop;
}
