// The frame's event targets, by name.
import { find } from '../support';
import type { Entry } from '../types';

export const entries: Entry[] = [];

/**
 * The elements that only draw an entry, and those around the drawing. They have no listeners, but a
 * pointer hits them, so they need names for the event to be replayed at the same node.
 */
export const scenery: Entry[] = [];

export function entryNamed(name: string): Entry {
  const entry = find(entries.concat(scenery), (candidate) => candidate.name === name);
  if (!entry) throw new Error(`No box is named ${name}.`);
  return entry;
}

export function nameOf(target: EventTarget | null | undefined): string {
  return find(entries.concat(scenery), (candidate) => candidate.target === target)?.name ?? '';
}

export function focusedBox(): Element | null {
  // Outer roots come first among the entries, so one pass goes all the way in.
  return entries.reduce((active, { host, target }) => {
    const holdsFocus = host && entryNamed(host).box === active;
    return (holdsFocus && (target as ShadowRoot).activeElement) || active;
  }, document.activeElement);
}
