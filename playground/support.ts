// What ES5 and old DOMs lack.

export function find<Item>(items: Item[], test: (item: Item) => boolean): Item | undefined {
  return items.filter(test)[0];
}

export function last<Item>(items: Item[]): Item | undefined {
  return items[items.length - 1];
}

export function all<Found extends Element = HTMLElement>(selector: string): Found[] {
  return Array.prototype.slice.call(document.querySelectorAll(selector));
}

export function byId<Found extends Element = HTMLElement>(id: string): Found {
  const element = document.querySelector<Found>(`#${id}`);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Node,
  tag: Tag,
  text = '',
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElement(tag));
  if (text) element.textContent = text;
  return element;
}
