// The SVG shapes that a path is drawn with.

export interface Point {
  x: number;
  y: number;
}

const RADIUS = 9;
const HEAD_LENGTH = 8;

function addShape(parent: Element, tag: string, values: Record<string, string | number>): Element {
  const shape = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.keys(values).forEach((name) => shape.setAttribute(name, String(values[name])));
  return parent.appendChild(shape);
}

function addGroup(parent: Element, className: string, { x, y }: Point, degrees = 0): Element {
  const transform = `translate(${x} ${y}) rotate(${degrees})`;
  return addShape(parent, 'g', { class: className, transform });
}

/** An arrow from the edge of one disc to the edge of another. */
export function addArrow(parent: Element, className: string, from: Point, to: Point): void {
  const across = to.x - from.x;
  const down = to.y - from.y;
  const tip = Math.sqrt(across * across + down * down) - RADIUS;
  const neck = tip - HEAD_LENGTH;
  const group = addGroup(parent, className, from, (Math.atan2(down, across) * 180) / Math.PI);
  addShape(group, 'line', { x1: RADIUS, x2: neck });
  addShape(group, 'polygon', { points: `${tip},0 ${neck},-5 ${neck},5` });
}

export function addNumber(parent: Element, centre: Point, number: number): void {
  const group = addGroup(parent, 'step', centre);
  addShape(group, 'circle', { r: RADIUS });
  addShape(group, 'text', { y: 4 }).textContent = String(number);
}

export function addCross(parent: Element, centre: Point): void {
  const group = addGroup(parent, 'cut', centre);
  addShape(group, 'circle', { r: RADIUS });
  addShape(group, 'path', { d: 'M-4-4L4 4M4-4L-4 4' });
  addShape(group, 'text', { x: RADIUS + 3, y: 4 }).textContent = 'cut';
}
