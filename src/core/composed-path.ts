import type { PathItem } from './event-path';
import type { Scope } from './scopes';

/**
 * https://dom.spec.whatwg.org/#dom-event-composedpath
 *
 * The Standard counts hidden levels along the path. Scopes say the same directly: an item is
 * hidden unless the nearest closed tree around it is also around the viewer.
 */
export function visibleItems<T>(path: PathItem<T>[], viewer: Scope<T> | null): PathItem<T>[] {
  const aroundViewer: Scope<T>[] = [];
  for (let scope = viewer; scope; scope = scope.outer) aroundViewer[scope.depth] = scope;
  return path.filter(({ scope: { closed } }) => !closed || aroundViewer[closed.depth] === closed);
}

export const composedPath = <T>(path: PathItem<T>[], viewer: Scope<T> | null): T[] =>
  visibleItems(path, viewer).map((item) => item.node);
