// What the repairs of slots and of callbacks share: word of each change, in the Standard's order.
import { PRIVATE_TYPE } from '../../../core/host';
import { remove } from '../../../support/arrays';
import type { Patcher } from '../../../support/patches';
import { weakMap } from '../../../support/weak-map';
import type { Installing } from '../../adapter';
import { share } from '../share';
import { repairedFor, type Repaired } from '../windows';
import { patchMembers } from './members';
import type { NodeKeys } from './nodes';
import { nodePrototypeOf, patchPrimitives, type Observer } from './primitives';

/** The node's window, if that has the repair in question. */
export type Scope = (node: Node) => Repaired | undefined;

/** They outlive the patches, as a form keeps each method that it has once looked up. */
const observersByPrototype = /* @__PURE__ */ weakMap<object, Observer[]>();

/**
 * Gives a window a repair. `lay` is called for the first of the windows that share the prototype
 * `key`, to lay the repair's own patches. All get what it returned.
 */
export function observeMutations<Laid extends Observer>(
  { patcher, realm }: Installing,
  keys: NodeKeys,
  key: object,
  lay: (shared: Patcher, scope: Scope) => Laid,
): Laid {
  const { window } = realm.host;
  const user = { window, patcher };
  const prototype = nodePrototypeOf(window);
  const observers = observersByPrototype.get(prototype) || [];
  observersByPrototype.set(prototype, observers);
  share(user, prototype, (shared) => {
    patchPrimitives({ keys, observers }, shared, window);
    patchMembers({ keys, observers }, shared, window);
  });
  const { windows, observer } = share(user, key, (shared) => {
    const windows = new WeakSet<Repaired>();
    const observer = lay(shared, (node) => {
      const repaired = repairedFor(keys, node, PRIVATE_TYPE);
      return repaired && windows.has(repaired) ? repaired : undefined;
    });
    observers.push(observer);
    shared.onUndo(() => remove(observers, observer));
    return { windows, observer };
  });
  windows.add(repairedFor(keys, window.document)!);
  return observer;
}
