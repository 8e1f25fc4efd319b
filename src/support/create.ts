import type { Members } from './members';
import { getPrototypeOf } from './objects';

type Name = 'createElement' | 'createEvent' | 'createTextNode' | 'createTreeWalker';

/** Calls a `create…` method of a document, which may show a named image in its place. */
export const create = <N extends Name>(
  document: Members,
  name: N,
  first: unknown,
  second?: unknown,
): ReturnType<Document[N]> => getPrototypeOf(document)[name].call(document, first, second);
