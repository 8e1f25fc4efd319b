/** As much of a tree as retargeting needs. `T` is any event target, node or not. */
export interface Ancestry<T> {
  parentOf(target: T): T | null;
  /** Given a target that has no parent: its host, if it is a shadow root. */
  hostOf(root: T): T | null;
}

/** As much of a tree as an event path needs. */
export interface Tree<T> extends Ancestry<T> {
  /** The node's assigned slot, in closed trees too. */
  slotOf(node: T, parent: T): T | null;
  /** Given a target that has no parent: its window, if it is a document. */
  windowOf(root: T): T | null;
  isClosed(shadowRoot: T): boolean;
}
