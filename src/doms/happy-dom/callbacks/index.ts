// happy-dom calls a custom element's callbacks in the midst of an operation, and children first.
import type { Win } from '../../../core/dom';
import type { Repair } from '../../adapter';
import { ownWindow, type Keys } from '../internals';
import { canObserve, observe, type TreeRepair } from '../mutations';
import { nodeKeysOf } from '../mutations/nodes';
import type { Calls } from './calls';
import { hookCallbacks } from './hooks';
import { ownMethodCalls } from './own-methods';
import { canDefer, hasWrongOrder } from './probe';
import { reactionStackCalls } from './reaction-stack';
import { upgradables } from './upgrades';

function repairOf(window: Win, commonKeys: Keys): TreeRepair & { calls: Calls } {
  const keys = nodeKeysOf(window, commonKeys);
  const calls = reactionStackCalls(window, keys) || ownMethodCalls(window, keys);
  return {
    window,
    keys,
    calls,
    holder: window.CustomElementRegistry.prototype,
    lay: (patcher, scope) =>
      hookCallbacks(
        {
          keys,
          calls,
          pending: new Map(),
          failed: new WeakSet(),
          findUpgradable: upgradables(keys, window),
        },
        patcher,
        scope,
        window,
      ),
  };
}

export function callbacksRepair(global: Win, keys: Keys): Repair {
  const window = ownWindow(keys, global.document)!;
  return {
    probe: () => hasWrongOrder(window),
    canPatch() {
      const repair = repairOf(window, keys);
      return canObserve(repair) && canDefer(window, repair.calls);
    },
    patch: (installing) => void observe(installing, repairOf(window, keys)),
  };
}
