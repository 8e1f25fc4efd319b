/** As much of a tree as retargeting needs. `T` is any event target, node or not. */
export interface Ancestry<T> {
  parentOf(target: T): T | null;
  /** The target's host, if it is a shadow root. */
  hostOf(root: T): T | null;
}

/** As much as it takes to say what is inside what. */
export interface SlottedAncestry<T> extends Ancestry<T> {
  /** The node's assigned slot, in closed trees too, as far as they are known. */
  slotOf(node: T, parent: T): T | null;
}

/** As much of a tree as an event path needs. */
export interface Tree<T> extends SlottedAncestry<T> {
  /** Given a target that has no parent: its window, if it is a document. */
  windowOf(root: T): T | null;
  isClosed(shadowRoot: T): boolean;
}
