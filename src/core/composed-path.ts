import type { PathItem, Scope } from './event-path';

/**
 * https://dom.spec.whatwg.org/#dom-event-composedpath
 *
 * The Standard counts hidden levels along the path. Scopes say the same directly: an item is
 * hidden unless the nearest closed tree around it is also around the viewer.
 */
export function visibleItems<T>(path: PathItem<T>[], viewer: Scope<T> | undefined): PathItem<T>[] {
  const rootsAround: (T | undefined)[] = [];
  for (let scope: Scope<T> | undefined = viewer; scope; scope = scope.outer) {
    rootsAround[scope.depth] = scope.rootNode;
  }
  return path.filter(
    ({ scope: { closedScope: closed } }) =>
      !closed || rootsAround[closed.depth] === closed.rootNode,
  );
}
