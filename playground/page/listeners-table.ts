// The table of what each listener saw, without and with the polyfill.
import { add, byId, find } from '../support';
import type { Sighting } from '../types';

const FIELDS = ['order', 'phase', 'target', 'related', 'start'] as const;
type Field = (typeof FIELDS)[number];

function labelOf({ name, capture }: Sighting): string {
  return capture ? `${name}, capture` : name;
}

function twinIn(sightings: Sighting[], listener: Sighting): Sighting | undefined {
  return find(sightings, (other) => labelOf(other) === labelOf(listener));
}

function textOf(sighting: Sighting | undefined, field: Field): string {
  if (!sighting) return '–';
  return (field === 'related' ? sighting.related.join(', ') : String(sighting[field])) || 'none';
}

function addSide(row: Element, sighting: Sighting | undefined, marked: Field[]): void {
  FIELDS.forEach((field, index) => {
    const isMarked = marked.indexOf(field) >= 0;
    const cell = add(row, 'td', (isMarked && sighting ? '≠ ' : '') + textOf(sighting, field));
    cell.className = (index ? '' : 'group ') + (isMarked ? 'differs' : '');
  });
}

/** Returns whether the two sides differ. */
function addSides(row: Element, bare?: Sighting, repaired?: Sighting): boolean {
  const differences = FIELDS.filter((field) => textOf(bare, field) !== textOf(repaired, field));
  addSide(row, bare, differences);
  addSide(row, repaired, []);
  return differences.length > 0;
}

function addLabel(row: Element, listener: Sighting, path: string[]): void {
  const cell = add(row, 'td', labelOf(listener));
  const place = path.indexOf(listener.name) + 1;
  // The style sheet shows it in a disc, as the drawing does.
  if (place) cell.setAttribute('data-place', String(place));
}

/** Returns the number of listeners that saw something else without the polyfill. */
export function showListeners(
  bare: Sighting[],
  repaired: Sighting[],
  path: string[],
  watch: string[],
): number {
  const body = byId('sightings');
  const onlyBare = bare.filter((listener) => !twinIn(repaired, listener));
  let count = 0;
  body.textContent = '';
  for (const listener of repaired.concat(onlyBare)) {
    const row = add(body, 'tr');
    if (watch.indexOf(labelOf(listener)) >= 0) row.className = 'watched';
    addLabel(row, listener, path);
    if (addSides(row, twinIn(bare, listener), twinIn(repaired, listener))) count++;
  }
  return count;
}
