// The frame's event targets, by name.
import { find } from '../support';
import type { Entry } from '../types';

export const entries: Entry[] = [];

export function entryNamed(name: string): Entry {
  const entry = find(entries, (candidate) => candidate.name === name);
  if (!entry) throw new Error(`No box is named ${name}.`);
  return entry;
}

/** An element that only draws a root or a slot has no name, so it takes that of an ancestor. */
export function nameOf(target: EventTarget | null | undefined): string {
  if (!target) return '';
  const entry = find(entries, (candidate) => candidate.target === target);
  return entry ? entry.name : nameOf((target as Node).parentNode);
}

export function focusedBox(): Element | null {
  // Outer roots come first among the entries, so one pass goes all the way in.
  return entries.reduce((active, { host, target }) => {
    const holdsFocus = host && entryNamed(host).box === active;
    return (holdsFocus && (target as ShadowRoot).activeElement) || active;
  }, document.activeElement);
}
