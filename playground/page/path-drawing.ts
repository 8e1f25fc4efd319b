// Draws a route over the frame. The drawing is the page's, so the trees under test do not change.
import { byId, last } from '../support';
import type { Entry, Route, Stage } from '../types';
import { addArrow, addCross, addNumber, type Point } from './shapes';

/** Each level sits this much further left, to leave room for an arrow between two captions. */
const STAGGER = 16;
const INSET = 13;

const drawing = byId<SVGSVGElement>('path');

/** A point on a box's caption line, clear of the text. */
function pointOf({ box, kind, depth }: Entry): Point {
  const { top, right } = box.getBoundingClientRect();
  return { x: right - INSET - (kind === 'button' ? 0 : depth * STAGGER), y: top + INSET };
}

function tint(stage: Stage, { path, cutBefore }: Route): void {
  for (const { name, box } of stage.entries) {
    const offPath = name === cutBefore ? '#fde4e4' : '#fff';
    box.style.background = path.indexOf(name) >= 0 ? '#e3eeff' : offPath;
  }
}

function drawCut(from: Point | undefined, cut: Point): void {
  if (from) addArrow(drawing, 'arrow blocked', from, cut);
  addCross(drawing, cut);
}

export function clearRoute(): void {
  window.onresize = null;
  while (drawing.lastChild) drawing.removeChild(drawing.lastChild);
}

export function drawRoute(stage: Stage, route: Route): void {
  const points = route.path.map((name) => pointOf(stage.entryNamed(name)));
  clearRoute();
  // On a narrow screen the boxes change their width with the window.
  window.onresize = () => drawRoute(stage, route);
  tint(stage, route);
  points.forEach((point, index) => {
    const previous = points[index - 1];
    if (previous) addArrow(drawing, 'arrow', previous, point);
    addNumber(drawing, point, index + 1);
  });
  if (route.cutBefore) drawCut(last(points), pointOf(stage.entryNamed(route.cutBefore)));
  drawing.setAttribute('aria-label', `Path: ${route.path.join(', ') || 'none'}`);
}
