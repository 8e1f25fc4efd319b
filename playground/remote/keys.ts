// Makes the arrow keys and Enter, which are all that a remote control has, work the whole page.
import { find } from '../support';
import { nearest, type Direction } from './geometry';
import { focusInView, scrollOnward, scrollWithin } from './scrolling';
import type { Stop } from './stops';

// By keyCode, because old engines have no `key`.
const ENTER = 13;
const ARROWS: Record<number, Direction> = { 37: 'left', 38: 'up', 39: 'right', 40: 'down' };

function move(stops: Stop[], direction: Direction): void {
  const current = find(stops, ({ hasFocus }) => hasFocus);
  if (current && scrollWithin(current, direction)) return;
  const next = current ? nearest(current, stops, direction) : stops[0];
  if (next) focusInView(next, direction);
  else scrollOnward(direction);
}

/** The arrows must be able to leave a select, so it is Enter that goes through the options. */
function chooseNext(select: HTMLSelectElement): void {
  select.selectedIndex = (select.selectedIndex + 1) % select.length;
  const change = document.createEvent('Event');
  change.initEvent('change', true, false);
  select.dispatchEvent(change);
}

/** Returns false where the engine's own Enter is right: on a button, it fires a real click. */
function operate(stops: Stop[]): boolean {
  const element = find(stops, ({ hasFocus }) => hasFocus)?.element;
  if (!element || element.tagName === 'BUTTON') return false;
  if (element instanceof HTMLSelectElement) chooseNext(element);
  else element.click();
  return true;
}

/** The stops are measured at each key, as every event changes the layout. */
export function followRemote(view: Window, stops: () => Stop[]): void {
  view.addEventListener('keydown', (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const direction = ARROWS[event.keyCode];
    if (direction) move(stops(), direction);
    if (direction || (event.keyCode === ENTER && operate(stops()))) event.preventDefault();
  });
}
