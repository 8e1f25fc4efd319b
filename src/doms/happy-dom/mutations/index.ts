// What the repairs of slots and of callbacks share: word of each change, in the Standard's order.
import { PRIVATE_TYPE, type Win } from '../../../core/dom';
import { remove } from '../../../support/arrays';
import type { Patcher } from '../../../support/patches';
import { weakMap } from '../../../support/weak-map';
import type { Installing } from '../../adapter';
import { share } from '../share';
import { repairedFor, type Repaired } from '../windows';
import { patchMembers } from './members';
import type { NodeKeys } from './nodes';
import {
  hasKnownPrimitives,
  nodePrototypeOf,
  patchPrimitives,
  type Mutations,
  type Observer,
} from './primitives';

/** The node's window, if that has the repair in question. */
export type Scope = (node: Node) => Repaired | undefined;

export interface TreeRepair<Laid extends Observer = Observer> {
  window: Win;
  keys: NodeKeys;
  /** The prototype that stands for its patches among the shared ones. */
  holder: object;
  /** Lays those patches, for the first of the windows. */
  lay(patcher: Patcher, scope: Scope): Laid;
}

/** They outlive the patches, as a form keeps each method that it has once looked up. */
const observersByPrototype = /* @__PURE__ */ weakMap<object, Observer[]>();

function patchMutations(mutations: Mutations, patcher: Patcher, window: Win): void {
  patchPrimitives(mutations, patcher, window);
  patchMembers(mutations, patcher, window);
}

/** False, or an error, unless all that is to be patched is there, and works as we know it to. */
export function canObserve({ window, keys, lay }: TreeRepair): boolean {
  const skip = (): undefined => undefined;
  const rehearsal: Patcher = { define: skip, method: skip, getter: skip, onUndo: skip, undo: skip };
  patchMutations({ keys, observers: [] }, rehearsal, window);
  lay(rehearsal, skip);
  return hasKnownPrimitives(keys, window);
}

/** Gives a window the repair. Returns what `lay` returned, for this window or an earlier one. */
export function observe<Laid extends Observer>(
  { patcher }: Installing,
  { window, keys, holder, lay }: TreeRepair<Laid>,
): Laid {
  const user = { window, patcher };
  const prototype = nodePrototypeOf(window);
  const observers = observersByPrototype.get(prototype) || [];
  observersByPrototype.set(prototype, observers);
  share(user, prototype, (shared) => patchMutations({ keys, observers }, shared, window));
  const { windows, observer } = share(user, holder, (shared) => {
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
