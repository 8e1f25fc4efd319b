// What the helpers need from a DOM, besides its tree. None of it takes a probe to make.
import type { Targets } from '../core/scopes';
import type { Tree } from '../core/tree';

/** Reads a property of a node, past what the page has put under that name. */
export type ReadNode = <Value = Node>(node: EventTarget, name: string) => Value | null;

/** An event as it is in a DOM whose own answers do not follow its trees: before any retargeting. */
export interface Original {
  target: EventTarget | null;
  relatedTarget?: EventTarget | null;
  currentTarget: EventTarget | null;
  eventPhase: number;
  /** Old WebKit has no such flag. */
  composed?: boolean;
  /** The nodes that the DOM is taking it through. Another way tells of another dispatch. */
  way?: readonly EventTarget[];
  /** For a DOM that can tell when the dispatch is over. */
  onEnd?(action: () => void): void;
}

/** An event that a helper has been given, and what it needs to read that. */
export interface Reading {
  event: Event;
  tree: Tree;
  /** The event's list before retargeting, if it has been given one. */
  list: Targets<EventTarget> | undefined;
  /** Undefined if the DOM's own answers follow its trees, or the polyfill has seen to that. */
  originalOf(event: Event): Original | undefined;
}

/** For listening in trees, and keeping track of them. */
export interface Page {
  tree: Tree;
  readNode: ReadNode;
  /** Adds a capture listener, and returns what removes it. */
  listen(
    top: Node,
    type: string,
    listener: EventListener,
    passive: boolean | undefined,
  ): () => void;
  /** Tells of each node that is added under `top`, or removed, if the DOM has observers. */
  observe(top: Node, onChange: (node: Node) => void): MutationObserver | undefined;
  /** Given an element whose name is now defined: the node to look into again, if there is one. */
  upgraded(element: Node): Node | null;
  customElements: CustomElementRegistry | undefined;
}
