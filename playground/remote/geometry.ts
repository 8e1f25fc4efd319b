// Finds what lies next in a direction.

export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Direction = 'left' | 'up' | 'right' | 'down';

/** How much worse a pixel to the side is than one ahead. Left and right should keep to a row. */
const SIDEWAYS_COST: Record<Direction, number> = { left: 20, right: 20, up: 1, down: 1 };
/** Neighbours can overlap by a fraction of a pixel. */
const SLACK = 1;
/** Areas that only touch at a corner are not in line. */
const LEAST_OVERLAP = 4;

function gapAhead(from: Area, to: Area, direction: Direction): number {
  return {
    left: from.left - to.right,
    up: from.top - to.bottom,
    right: to.left - from.right,
    down: to.top - from.bottom,
  }[direction];
}

function gapAside(from: Area, to: Area, direction: Direction): number {
  const sides: Direction[] = isVertical(direction) ? ['left', 'right'] : ['up', 'down'];
  return sides.reduce((gap, side) => Math.max(gap, gapAhead(from, to, side) + LEAST_OVERLAP), 0);
}

function cost(from: Area, to: Area, direction: Direction): number {
  const ahead = gapAhead(from, to, direction);
  const aside = gapAside(from, to, direction);
  return ahead < -SLACK ? Infinity : ahead + aside * SIDEWAYS_COST[direction];
}

export function isVertical(direction: Direction): boolean {
  return direction === 'up' || direction === 'down';
}

/** Of equally near items, the first wins. */
export function nearest<Item extends { area: Area }>(
  from: Item,
  items: Item[],
  direction: Direction,
): Item | undefined {
  const costs = items.map(({ area }) => cost(from.area, area, direction));
  const least = Math.min.apply(null, costs);
  return least < Infinity ? items[costs.indexOf(least)] : undefined;
}
