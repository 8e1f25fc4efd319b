// https://dom.spec.whatwg.org/#concept-event-dispatch, from the point where the path is built.
// happy-dom's loop cannot be steered along another path, so this one takes its place.
import { isAtTarget } from '../../../core/event-path';
import { AT_TARGET, BUBBLING_PHASE, CAPTURING_PHASE, NONE } from '../../../core/dom';
import type { Dispatch, Item } from '../../../core/records';
import type { View } from '../../../core/scopes';
import { inFlightError } from '../../../support/arguments';
import { last } from '../../../support/arrays';
import { beginDispatch, endDispatch } from '../../../views/dispatch';
import { adoptList } from '../../../views/related-targets';
import { beginActivation } from '../activation/activation';
import { trusted } from '../events/members';
import { viewWriter, type Show } from './fields';
import { handlerNameOf, handlerOf } from './handlers';
import { eventTypeOf, fieldsOf, type Keys } from '../internals';
import { listAt, runListeners, type Visit } from './invoke';
import { attributeOf } from '../markup';
import type { Repaired } from '../windows';

const isStopped = (keys: Keys, event: Event): boolean =>
  !!(fieldsOf(event)[keys.propagationStopped] || fieldsOf(event)[keys.immediatePropagationStopped]);

function createVisit(repaired: Repaired, event: Event): Visit {
  const type = eventTypeOf(repaired.keys, event);
  const handlerName = handlerNameOf(type);
  return { repaired, event, type, handlerName, node: repaired.global, isInShadowTree: false };
}

function runPhases(repaired: Repaired, event: Event, path: Item[], show: Show): void {
  const { keys } = repaired;
  const visit = createVisit(repaired, event);
  let shown: View<EventTarget> | undefined;
  let goesOn = !isStopped(keys, event);

  /** https://dom.spec.whatwg.org/#concept-event-listener-invoke */
  function invoke(item: Item, capture: boolean): void {
    const node = item.node;
    const list = listAt(visit, node, capture);
    // Optimisation: no one can see the event at a node that has no listener.
    if (!list && (capture || !handlerOf(repaired, node, visit.handlerName))) return;
    if (item.scope !== shown) show(item.scope);
    shown = item.scope;
    const phase = capture ? CAPTURING_PHASE : BUBBLING_PHASE;
    fieldsOf(event)[keys.eventPhase] = isAtTarget(item) ? AT_TARGET : phase;
    fieldsOf(event)[keys.currentTarget] = node;
    visit.node = node;
    visit.isInShadowTree = item.scope.outer !== null;
    runListeners(visit, list, capture);
    goesOn = !isStopped(keys, event);
  }

  for (let index = path.length - 1; goesOn && index >= 0; index--) invoke(path[index]!, true);
  const bubbles = fieldsOf(event)[keys.bubbles];
  for (const item of path) if (goesOn && (bubbles || isAtTarget(item))) invoke(item, false);
}

function runPath(repaired: Repaired, dispatch: Dispatch): boolean {
  const { keys } = repaired;
  const { event, path } = dispatch;
  const show = viewWriter(keys, dispatch);
  const targetBefore = fieldsOf(event)[keys.target];
  // On version 15 the field is ours, and an event may refuse a new one.
  Reflect.set(event, keys.dispatching, true);
  try {
    runPhases(repaired, event, path!, show);
    return !fieldsOf(event)[keys.immediatePropagationStopped];
  } finally {
    Reflect.set(event, keys.dispatching, false);
    fieldsOf(event)[keys.eventPhase] = NONE;
    fieldsOf(event)[keys.currentTarget] = null;
    fieldsOf(event)[keys.propagationStopped] = false;
    fieldsOf(event)[keys.immediatePropagationStopped] = false;
    show(dispatch.finalView!);
    if (!path!.length) fieldsOf(event)[keys.target] = targetBefore;
  }
}

function runAttribute(repaired: Repaired, target: EventTarget, { event, type }: Dispatch): void {
  const { keys, originals } = repaired;
  if (!originals.runAttribute || !fieldsOf(target)[keys.attributes]) return;
  if (attributeOf(keys, target as Element, handlerNameOf(type)) === null) return;
  originals.runAttribute(target, event);
}

export function dispatchEvent(repaired: Repaired, target: EventTarget, event: Event): boolean {
  const { keys, realm, window, global } = repaired;
  if (fieldsOf(event)[keys.eventPhase] !== NONE) throw inFlightError();
  adoptList(realm, event);
  const init = { type: eventTypeOf(keys, event), bubbles: !!fieldsOf(event)[keys.bubbles] };
  const dispatch = beginDispatch(realm, event, target === window ? global : target, false, init);
  let endActivation;
  try {
    const end = last(dispatch.path!);
    if (end?.node === window) end.node = global;
    endActivation = beginActivation(repaired, dispatch, dispatchEvent);
    if (runPath(repaired, dispatch)) runAttribute(repaired, target, dispatch);
  } finally {
    endDispatch(dispatch);
  }
  // Not the getter: user-event cancels a click that it acts on itself, and then hides that.
  const isCancelled = !!fieldsOf(event)[keys.defaultPrevented];
  endActivation?.(isCancelled);
  return !isCancelled;
}

/** https://dom.spec.whatwg.org/#concept-event-fire */
export const fireEvent = (repaired: Repaired, target: EventTarget, event: Event): boolean =>
  dispatchEvent(repaired, target, trusted(event));

/** happy-dom sets up the window's `load` by hand, for the Standard's legacy target override. */
export function dispatchLoad(repaired: Repaired, event: Event): boolean {
  const visit = createVisit(repaired, event);
  fieldsOf(event)[repaired.keys.currentTarget] = repaired.global;
  for (const capture of [true, false]) {
    if (!isStopped(repaired.keys, event))
      runListeners(visit, listAt(visit, visit.node, capture), capture);
  }
  return true;
}
