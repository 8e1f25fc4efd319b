// The way of an event through a DOM whose own `composedPath()` does not follow its trees.
// core/event-path.ts works out each node's targets too, which takes twice the code.
import { ancestorsOf, rootsAround } from '../core/ancestors';
import { includes } from '../support/arrays';
import type { Original, Reader } from './reader';

export interface Route {
  /** The Standard's path, closed trees included. */
  nodes: EventTarget[];
  /** For each closed tree, those of the nodes that it hides. */
  closedTrees: EventTarget[][];
}

/** The shadow root that an event does not leave, if there is one. */
export function lastRoot(
  reader: Reader,
  event: Event,
  original: Original,
): EventTarget | undefined {
  const related = original.relatedTarget || null;
  return rootsAround(reader, original.target).filter(
    (root) =>
      // Old WebKit has no such flag.
      event.composed === false ||
      reader.hostOf(root) === related ||
      includes(rootsAround(reader, related), root),
  )[0];
}

export function traceRoute(reader: Reader, event: Event, original: Original): Route {
  const nodes = ancestorsOf(reader, original.target);
  const window = reader.windowOf(nodes[nodes.length - 1]!);
  if (window) nodes.push(window);
  const end = lastRoot(reader, event, original);
  if (end) nodes.length = nodes.indexOf(end) + 1;

  // An event enters a tree at its target, or else right after a child of the host.
  const parents = nodes.map(reader.parentOf);
  const closedTrees = nodes
    .filter(reader.isClosed)
    .map((root) => nodes.slice(parents.indexOf(reader.hostOf(root)) + 1, nodes.indexOf(root) + 1));
  return { nodes, closedTrees };
}

/** https://dom.spec.whatwg.org/#dom-event-composedpath */
export const visibleNodes = (route: Route, viewer: EventTarget): EventTarget[] =>
  route.nodes.filter((node) =>
    route.closedTrees.every((hidden) => includes(hidden, viewer) || !includes(hidden, node)),
  );
