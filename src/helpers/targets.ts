// Where an event happened.
import { rootsAround } from '../core/ancestors';
import { includes } from '../support/arrays';
import { contains } from './nodes';
import { readEvent, targetOf } from './read-event';
import type { Reader } from './reader';

export const innermostTarget = (reader: Reader, event: Event): EventTarget | null =>
  readEvent(reader, event, (path) => path[0] || targetOf(reader, event));

export const isInside = (reader: Reader, event: Event, node: Node): boolean =>
  readEvent(reader, event, (path) => {
    // The path leaves out closed trees, so for a node in another tree only today's tree can tell.
    const root = rootsAround(reader, node)[0];
    const mayBeLeftOut =
      !path.length || (!!root && !includes(rootsAround(reader, event.currentTarget), root));
    return (
      includes(path, node) || (mayBeLeftOut && contains(reader, node, path[0] || event.target))
    );
  });
