export type Maybe<T> = T | null | undefined | false;

/** As much of a tree as retargeting needs. `T` is any event target, node or not. */
export interface Ancestry<T> {
  parentOf(target: T): Maybe<T>;
  /** Given a target that has no parent: its host, if it is a shadow root. */
  hostOf(root: T): Maybe<T>;
}

/** As much of a tree as an event path needs. */
export interface Tree<T> extends Ancestry<T> {
  /** The node's assigned slot, in closed trees too. */
  slotOf(node: T, parent: T): Maybe<T>;
  /** Given a target that has no parent: its window, if it is a document. */
  windowOf(root: T): Maybe<T>;
  isClosed(shadowRoot: T): boolean;
}
