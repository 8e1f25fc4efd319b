// Builds the shadow trees, and draws each node as a box.
import { add } from '../support';
import type { Entry, Kind } from '../types';
import { entries, scenery } from './entries';

// The styles are inline, because ShadyDOM does not scope a style sheet.
const BOX = 'margin:4px 0;padding:2px 7px;border-radius:6px;font:13px/19px sans-serif;';
const LOOKS: Record<Kind, string> = {
  global: 'border:1px solid #c5ccd6;',
  button: 'border:1px solid #566173;width:88px;text-align:left;color:inherit;',
  host: 'border:1px solid #566173;',
  open: 'border:2px dashed #15803d;',
  closed: 'border:2px solid #7e22ce;',
  slot: 'border:2px dotted #566173;',
};
// In new engines the hosts around a focused node match :focus too. Old ones drop the second rule.
const FOCUS_RING = ':focus{outline:3px solid #d97706}:focus:not(:focus-visible){outline:0}';

/** Where the next box goes. */
interface Place {
  parent: Node;
  depth: number;
}

/** The places for a host's own children, and for those of its shadow root. */
interface Host {
  light: Place;
  shadow: Place;
}

function draw({ parent, depth }: Place, name: string, kind: Kind, caption = name): Entry {
  const box = add(parent, kind === 'button' ? 'button' : 'div', caption);
  if (caption && kind !== 'button') add(box, 'br');
  box.style.cssText = BOX + LOOKS[kind];
  const entry: Entry = { name, kind, target: box, box, depth };
  entries.push(entry);
  return entry;
}

/** The window, the document, a root and a slot have no looks of their own, so a div draws each. */
function standFor(entry: Entry, target: EventTarget): void {
  const { name, kind, box, depth } = entry;
  scenery.push({ name: `${name} box`, kind, target: box, box, depth });
  entry.target = target;
}

function inside({ box, depth }: Entry): Place {
  return { parent: box, depth: depth + 1 };
}

function drawGlobal(place: Place, name: string, target: EventTarget): Place {
  const entry = draw(place, name, 'global');
  standFor(entry, target);
  return inside(entry);
}

function drawHost(place: Place, name: string, mode: ShadowRootMode): Host {
  const host = draw(place, name, 'host', '');
  host.box.tabIndex = 0;
  const root = host.box.attachShadow({ mode });
  add(root, 'style', FOCUS_RING);
  // A host's own text would be slotted, so its caption goes in its shadow tree.
  root.appendChild(document.createTextNode(name));
  const rootName = `${name}#root`;
  const entry = draw(
    { parent: root, depth: host.depth + 1 },
    rootName,
    mode,
    `${rootName} (${mode})`,
  );
  standFor(entry, root);
  entry.host = name;
  // The children are drawn in a slot, which is in the root.
  return { light: { parent: host.box, depth: entry.depth + 2 }, shadow: inside(entry) };
}

function drawSlot(place: Place, name: string): void {
  const entry = draw(place, name, 'slot');
  const slot = add(entry.box, 'slot');
  slot.style.display = 'block';
  standFor(entry, slot);
}

function drawCard(place: Place): void {
  const card = drawHost(place, 'card', 'open');
  const toolbar = drawHost(card.shadow, 'toolbar', 'closed');
  draw(toolbar.shadow, 'bold', 'button');
  // Out of the way of the arrow from bold.
  draw(toolbar.shadow, 'italic', 'button').box.style.cssFloat = 'right';
  drawSlot(card.shadow, 'card-slot');
  draw(card.light, 'link', 'button');
}

function drawDialog(place: Place): void {
  const dialog = drawHost(place, 'dialog', 'closed');
  drawSlot(dialog.shadow, 'dialog-slot');
  draw(dialog.light, 'choice', 'button');
  draw(dialog.shadow, 'ok', 'button');
}

export function drawTrees(): void {
  add(document.head, 'style', `body{margin:0;color:#1b2430}${FOCUS_RING}`);
  for (const box of [document.documentElement, document.body]) {
    scenery.push({ name: box.tagName.toLowerCase(), kind: 'global', target: box, box, depth: 0 });
  }
  const inWindow = drawGlobal({ parent: document.body, depth: 0 }, 'window', window);
  const inDocument = drawGlobal(inWindow, 'document', document);
  draw(inDocument, 'outside', 'button');
  drawCard(inDocument);
  drawDialog(inDocument);
  window.ShadyDOM?.flush?.();
}
