// https://dom.spec.whatwg.org/#concept-event-dispatch, from the point where the path is built.
// happy-dom's loop cannot be steered along another path, so this one takes its place. It writes what
// each listener must see into the event's own fields.
import { isAtTarget } from '../../core/event-path';
import { AT_TARGET, BUBBLING_PHASE, CAPTURING_PHASE, NONE } from '../../core/host';
import type { View } from '../../core/scopes';
import type { Realm } from '../../listeners/types';
import { inFlightError } from '../../support/arguments';
import { getterOf, read, write } from '../../support/objects';
import { beginDispatch, endDispatch, type Dispatch, type Item } from '../../views/dispatch';
import { adoptList } from '../../views/related-targets';
import { retargetTouches } from '../../views/touches';
import type { Keys } from './internals';
import { runListeners } from './listeners';

/** The event that is being shown to a node's `dispatchEvent`, for its activation behaviour. */
let activating: Event | undefined;

export function takeActivating(event: Event): boolean {
  const isActivating = event === activating;
  activating = undefined;
  return isActivating;
}

/** Labels, links and details act when their `dispatchEvent` is called again in mid-flight. */
function activate(node: EventTarget, event: Event): void {
  activating = event;
  try {
    (Object.getPrototypeOf(node) as EventTarget).dispatchEvent.call(node, event);
  } finally {
    activating = undefined;
  }
}

const TOUCH_LISTS = ['touches', 'changedTouches', 'targetTouches'];

function viewWriter(
  keys: Keys,
  { realm, event, relatedTarget }: Dispatch,
  hasList: boolean,
): (view: View<EventTarget>) => void {
  const { host } = realm;
  const touches = host.events.touches(event);
  const lists = touches.length ? TOUCH_LISTS.map((name) => read(event, name) as TouchList) : [];
  const isField = !!relatedTarget && !hasList && !getterOf(event, 'relatedTarget');
  return (view) => {
    write(event, keys.target, view.target);
    if (isField) write(event, 'relatedTarget', view.relatedTargets[0] || null);
    const targetOf = (touch: Touch): EventTarget | null => {
      const index = touches.indexOf(touch);
      return index < 0 ? touch.target : view.touchTargets[index] || null;
    };
    lists.forEach((list, index) =>
      write(event, TOUCH_LISTS[index]!, retargetTouches(host.window, list, targetOf)),
    );
  };
}

export function dispatchEvent(
  keys: Keys,
  realm: Realm,
  target: EventTarget,
  event: Event,
): boolean {
  if (event.eventPhase !== NONE) throw inFlightError();
  const hasList = adoptList(realm, event);
  const dispatch = beginDispatch(realm, event, target, false);
  const path = dispatch.path!;
  const show = viewWriter(keys, dispatch, hasList);
  const handlerName = 'on' + event.type.toLowerCase();
  const targetBefore = read(event, keys.target) as EventTarget | null;
  let shown: View<EventTarget> | undefined;

  function invoke(item: Item, capture: boolean): void {
    if (read(event, keys.propagationStopped) || read(event, keys.immediatePropagationStopped))
      return;
    const node = item.invocationTarget;
    if (item.scope !== shown) show(item.scope);
    shown = item.scope;
    write(event, keys.currentTarget, node);
    write(
      event,
      keys.eventPhase,
      isAtTarget(item) ? AT_TARGET : capture ? CAPTURING_PHASE : BUBBLING_PHASE,
    );
    runListeners(keys, node, event, capture, handlerName);
    if (!capture && event.type === 'click' && node !== realm.host.window) activate(node, event);
  }

  try {
    for (let index = path.length - 1; index >= 0; index--) invoke(path[index]!, true);
    for (const item of path) if (event.bubbles || isAtTarget(item)) invoke(item, false);
  } finally {
    write(event, keys.eventPhase, NONE);
    write(event, keys.currentTarget, null);
    write(event, keys.propagationStopped, false);
    write(event, keys.immediatePropagationStopped, false);
    show(dispatch.finalView!);
    if (!path.length) write(event, keys.target, targetBefore);
    endDispatch(dispatch);
  }
  return !event.defaultPrevented;
}
