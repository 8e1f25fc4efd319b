/** A tree to read. `T` is any event target, node or not. */
export interface Tree<T = EventTarget> {
  parentOf(target: T): T | null;
  /** The target's host, if it is a shadow root. Asking this makes a closed root known. */
  hostOf(root: T): T | null;
  /** The target's shadow root, if it is open, or closed and known. */
  shadowRootOf(target: T): ShadowRoot | null;
  /** The node's assigned slot, in closed trees too, as far as they are known. */
  slotOf(node: T, parent: T): T | null;
  /** Given a target that has no parent: its window, if it is a document. */
  windowOf(root: T): T | null;
  isClosed(shadowRoot: T): boolean;
}
