// A listener that is not passive may have to be called in a turn that is. The engine would ignore its
// cancel, so the event only shows that, until a gate at the start of the next pass can tell the engine.
import { ancestorsOf } from '../core/ancestors';
import { has } from '../support/objects';
import { createPatcher, type Patcher } from '../support/patches';
import type { Dispatch } from '../views/dispatch';
import { addTurn, removeTurn } from './arrange';
import { findList, listFor } from './registry';
import { createTurn } from './turns';
import type { Realm, Turn } from './types';

/** What the event shows, and the engine does not know. */
interface Deferred {
  isCancelled: boolean;
  /** The method that the listener has stopped it by. */
  stop: 'stopPropagation' | 'stopImmediatePropagation' | undefined;
  gates: Turn[];
  patcher: Patcher;
}

const byDepth: (Deferred | undefined)[] = [];

/** If so, the engine must not be stopped yet: it would make no pass in which to hear of the cancel. */
export const isStopDeferred = ({ depth }: Dispatch): boolean => !!byDepth[depth]?.stop;

/** Returns whether the dispatch had a cancel that the engine did not know of. */
export function finishCancelling({ depth, event }: Dispatch): boolean {
  const deferred = byDepth[depth];
  if (!deferred) return false;
  byDepth[depth] = undefined;
  deferred.patcher.undo();
  deferred.gates.forEach(removeTurn);
  event.preventDefault();
  return true;
}

/** Of real input, a node's `mousewheel` listeners hear nothing if it has any for `wheel`. */
function gateType({ realm, type, event }: Dispatch, node: EventTarget): string {
  if (!event.isTrusted || !/wheel$/.test(type)) return type;
  const hasWheel = findList(node, 'wheel')?.turns.length || realm.host.handlerOf(node, 'onwheel');
  return hasWheel ? 'wheel' : 'mousewheel';
}

/** Whichever pass the engine makes next begins with one of these. */
function placeGates(realm: Realm, dispatch: Dispatch, gates: Turn[]): void {
  const { event } = dispatch;
  const { events } = realm.host;
  function tellEngine(): void {
    if (isStopDeferred(dispatch)) events.stopImmediatePropagation(event);
    finishCancelling(dispatch);
  }
  // The engine's path leaves out the slots of closed trees.
  const ancestors = ancestorsOf(realm.host, events.currentTarget(event));
  for (const node of events.composedPath(event).concat(ancestors)) {
    for (const capture of [true, false]) {
      const list = listFor(realm, node, gateType(dispatch, node));
      const gate = createTurn(realm, list, capture, -Infinity);
      gate.passive = false;
      gate.dispatch = dispatch;
      gate.wrapper = tellEngine;
      gates.push(gate);
      addTurn(gate);
    }
  }
}

function showCancel(event: Event, deferred: Deferred): void {
  const { patcher } = deferred;
  const cancel = (): void => {
    deferred.isCancelled = true;
  };
  if (!has(event, 'preventDefault')) patcher.method(event, 'preventDefault', () => cancel);
  patcher.define(event, 'defaultPrevented', { get: () => deferred.isCancelled });
  patcher.define(event, 'returnValue', {
    get: () => !deferred.isCancelled,
    set: (value: boolean) => value || cancel(),
  });
}

/** Returns what lets stops through to the engine again. */
function showStop(event: Event, deferred: Deferred): () => void {
  const patcher = createPatcher('instances');
  const stop = (): void => {
    deferred.stop ||= 'stopPropagation';
  };
  const stopImmediately = (): void => {
    deferred.stop = 'stopImmediatePropagation';
  };
  patcher.method(event, 'stopPropagation', () => stop);
  patcher.method(event, 'stopImmediatePropagation', () => stopImmediately);
  patcher.define(event, 'cancelBubble', {
    get: () => !!deferred.stop,
    set: (value: boolean) => value && stop(),
  });
  deferred.patcher.onUndo(patcher.undo);
  return patcher.undo;
}

/** Call it before the listener. Returns what to call after it. */
export function deferCancelling(realm: Realm, dispatch: Dispatch): (() => void) | undefined {
  const { event } = dispatch;
  if (!event.cancelable || event.defaultPrevented) return undefined;
  const patcher = createPatcher('instances');
  const deferred: Deferred = { isCancelled: false, stop: undefined, gates: [], patcher };
  showCancel(event, deferred);
  // A script's event needs no further pass, as it is cancelled when `dispatchEvent` returns.
  const letStopsThrough = event.isTrusted && !event.cancelBubble && showStop(event, deferred);
  return () => {
    // No other listener's stop may wait: listeners that we cannot sort would hear the event meanwhile.
    if (letStopsThrough && !deferred.stop) letStopsThrough();
    if (deferred.isCancelled) {
      byDepth[dispatch.depth] = deferred;
      placeGates(realm, dispatch, deferred.gates);
    } else {
      patcher.undo();
      if (deferred.stop) event[deferred.stop]();
    }
  };
}
