// Keeps the focus in view, and lets the arrows read through what is too big for the screen.
import { isVertical, type Area, type Direction } from './geometry';
import type { Stop } from './stops';

/** Televisions crop the edges of the picture. */
const MARGIN = 40;
const STEP = 160;

const hiddenAbove = ({ top }: Area) => Math.max(0, MARGIN - top);
const hiddenBelow = ({ bottom }: Area) => Math.max(0, bottom + MARGIN - window.innerHeight);

/** Returns whether the page moved. */
function scrollPage(distance: number): boolean {
  const before = window.pageYOffset;
  window.scrollBy(0, distance);
  return window.pageYOffset !== before;
}

export function scrollToTopOf(element: Element): void {
  scrollPage(element.getBoundingClientRect().top - MARGIN);
}

/** Shows more of a stop. Returns false if no more of it lies that way. */
export function scrollWithin({ area }: Stop, direction: Direction): boolean {
  if (direction === 'up') return scrollPage(-Math.min(STEP, hiddenAbove(area)));
  return direction === 'down' && scrollPage(Math.min(STEP, hiddenBelow(area)));
}

/** Past the last stop there can still be text to read. */
export function scrollOnward(direction: Direction): void {
  if (isVertical(direction)) scrollPage(direction === 'up' ? -STEP : STEP);
}

/** How far to scroll to show an area. A tall one shows its top, unless it is entered from below. */
function distanceTo(area: Area, direction: Direction): number {
  const isTall = area.bottom - area.top > window.innerHeight - 2 * MARGIN;
  if (!isTall) return hiddenBelow(area) - hiddenAbove(area);
  return direction === 'up' ? area.bottom + MARGIN - window.innerHeight : area.top - MARGIN;
}

export function focusInView({ element, area }: Stop, direction: Direction): void {
  const top = window.pageYOffset + distanceTo(area, direction);
  // Old engines ignore preventScroll, so their own scrolling is overruled afterwards.
  element.focus();
  window.scrollTo(window.pageXOffset, top);
}
