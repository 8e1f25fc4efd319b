/** A list that keeps none of its items alive. */
export interface WeakList<Item> {
  add(item: Item): void;
  /** Makes a function that visits the items. Unlike a caller's closure, it can hold on to none. */
  visitor(visit: (item: Item) => void): () => void;
}

/** Undefined on an engine without `WeakRef`. */
export function weakList<Item extends object>(): WeakList<Item> | undefined {
  if (typeof WeakRef !== 'function') return undefined;
  let references: WeakRef<Item>[] = [];
  let pruneAt = 0;
  return {
    add(item) {
      references.push(new WeakRef(item));
      if (references.length <= pruneAt) return;
      references = references.filter((reference) => reference.deref());
      pruneAt = 2 * references.length;
    },
    visitor: (visit) => () => {
      for (const reference of references) {
        const item = reference.deref();
        if (item) visit(item);
      }
    },
  };
}
