import { hostChain } from '../core/retarget';
import type { Maybe } from '../core/tree';
import { documentOf, treeOf } from '../hosts';
import { capture, retargetAny } from '../hosts/ancestry';
import { check, checkTargetOrNull } from '../support/arguments';
import type { Members } from '../support/members';
import { attempt } from '../support/objects';

export function checkNode(value: unknown): void {
  check(
    attempt(() => (value as Node).cloneNode),
    'node',
    'a Node',
  );
}

/** `a` as `b` may see it: `a` itself, or the host of the outermost shadow tree that hides it. */
export function retarget(a: EventTarget, b: EventTarget | null): EventTarget;
export function retarget(a: EventTarget | null, b: EventTarget | null): EventTarget | null;
export function retarget(a: EventTarget | null, b: EventTarget | null): EventTarget | null {
  checkTargetOrNull(a, 'a');
  checkTargetOrNull(b, 'b');
  return retargetAny(a, b);
}

/** Whether `other` is `node`, or is inside it through any number of shadow roots and slots. */
export function composedContains(node: Node, other: EventTarget | null): boolean {
  checkNode(node);
  checkTargetOrNull(other, 'other');
  const tree = treeOf(documentOf(node)!);
  let above: Maybe<EventTarget> = other;
  // Climbing from the node makes its closed trees known, and so their slots.
  hostChain(tree, node);
  while (above && above !== node) {
    const parent: Maybe<EventTarget> = tree.parentOf(above);
    above = parent ? tree.slotOf(above, parent) || parent : tree.hostOf(above);
  }
  return !!above;
}

function read(node: Members, name: string): Maybe<Members> {
  const get = capture<Members>(node, name);
  return get ? get(node as Node) : node[name];
}

/** The focused element under `root`, by default the document, looking into open shadow trees. */
export function deepActiveElement(root: Document | ShadowRoot = document): Element | null {
  check(
    attempt(() => 'activeElement' in root),
    'root',
    'a Document or ShadowRoot',
  );
  let active: Members | null = null;
  for (let scope: Maybe<Members> = root, found; scope && (found = read(scope, 'activeElement'));) {
    scope = read((active = found), 'shadowRoot');
  }
  return active as Element | null;
}
