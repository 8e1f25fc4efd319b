// happy-dom calls a custom element's callbacks in the midst of an operation, and children first.
import type { Win } from '../../../core/host';
import type { Remedy } from '../../adapter';
import { ownWindow, type Keys } from '../internals';
import { observeMutations } from '../mutations';
import { nodeKeysOf } from '../mutations/nodes';
import { hasKnownPrimitives } from '../mutations/primitives';
import { layCallbacks } from './observer';
import { ownMethodCalls } from './own-methods';
import { canDefer, hasWrongOrder } from './probe';
import type { Reactor } from './reactions';
import { reactionStackCalls } from './reaction-stack';

function reactorOf(window: Win, eventKeys: Keys): Reactor {
  const keys = nodeKeysOf(window, eventKeys);
  return { keys, calls: reactionStackCalls(window, keys) || ownMethodCalls(window, keys) };
}

export function callbacksRemedy(global: Win, keys: Keys): Remedy {
  const window = ownWindow(keys, global.document)!;
  return {
    probe: () => hasWrongOrder(window),
    canPatch() {
      const reactor = reactorOf(window, keys);
      return hasKnownPrimitives(reactor.keys, window) && canDefer(window, reactor.calls);
    },
    patch(installing) {
      const reactor = reactorOf(window, keys);
      const key = window.CustomElementRegistry.prototype;
      observeMutations(installing, reactor.keys, key, (shared, scope) =>
        layCallbacks(reactor, shared, scope, window),
      );
    },
  };
}
