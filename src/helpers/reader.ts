// What the helpers need from a DOM. Unlike a `Host`, none of it has state, or takes a probe to make.
import type { SlottedAncestry, Tree } from '../core/tree';

/** Reads a property of a node, past what the page has put under that name. */
export type ReadNode = <Value = Node>(node: EventTarget, name: string) => Value | null;

/** The targets that an event was dispatched with, before any retargeting. */
export interface Original {
  target: EventTarget | null;
  relatedTarget?: EventTarget | null;
}

/** For reading events and trees. Its `isClosed` takes any target. */
export interface Reader extends Tree<EventTarget> {
  /** Given an event in flight. It is undefined if the DOM's own answers follow its trees. */
  originalOf(event: Event): Original | undefined;
}

/** For listening in trees, and keeping track of them. */
export interface Page {
  tree: SlottedAncestry<EventTarget>;
  readNode: ReadNode;
  /** Adds a capture listener, and returns what removes it. */
  listen(
    top: Node,
    type: string,
    listener: EventListener,
    passive: boolean | undefined,
  ): () => void;
  /** Tells of each node that is added under `top`, or removed. That takes a window. */
  observe(top: Node, onChange: (node: Node) => void): MutationObserver | undefined;
  /** Given an element whose name is now defined: the node to look into again, if there is one. */
  upgraded(element: Node): Node | null;
  customElements: CustomElementRegistry | undefined;
}
