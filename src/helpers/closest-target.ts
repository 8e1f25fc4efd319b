import { readEvent, type EventLike } from './read-event';
import type { Reader } from './reader';
import { traceRoute, visibleNodes } from './route';

/** `sample` lends its method, as a form or a custom element may have a `matches` of its own. */
export const closestOnPath = (
  reader: Reader,
  event: Event,
  wrapper: EventLike,
  selector: string,
  sample: Partial<Element>,
): Element | null =>
  readEvent(reader, event, (path) => {
    const nodes = path.length
      ? path
      : visibleNodes(traceRoute(reader, event, event), event.target!);
    const matches = sample.matches || sample.webkitMatchesSelector;
    if (!matches) return null;
    // A bad selector throws, whatever the path. Some DOMs throw only once for each element.
    matches.call(sample.cloneNode!(), selector);
    for (const node of nodes) {
      if ((node as Node).nodeType === 1 && matches.call(node, selector)) return node as Element;
      // React listens far above the element that it names as the current target.
      if (node === event.currentTarget || node === (wrapper as Event).currentTarget) break;
    }
    return null;
  });
