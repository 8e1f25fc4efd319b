// The one place where we call a listener ourselves: it was added to the pass that the engine is in,
// for a step that is still to come, and so can have no turn.
import { PRIVATE_TYPE } from '../core/host';
import { find, remove } from '../support/arrays';
import { createText } from '../support/create';
import { getterOf } from '../support/objects';
import { createPatcher } from '../support/patches';
import { ignoreCancelling } from './cancelling';
import { deferCancelling } from './deferred-cancel';
import { endDirectCalls } from './direct';
import { invoke } from './invoke';
import { passiveValue } from './options';
import type { Progress } from './progress';
import { byRank } from './ranks';
import { inFrameOf } from './turns';
import type { Listener, Turn } from './types';

/** Runs an action in a listener of a private event, so that the engine reports what it throws. */
function inPrivateTurn({ realm, callback }: Listener, event: Event, action: () => void): void {
  const { window, engine } = realm.host;
  const node = createText(window.document);
  const privateEvent = new window.Event(PRIVATE_TYPE);
  const patcher = createPatcher('instances');
  if (getterOf(window, 'event')) {
    patcher.getter<Window, Event>(window, 'event', (original) => () => {
      const current = original.call(window);
      return current === privateEvent ? event : current;
    });
  }
  engine.addEventListener(node, PRIVATE_TYPE, inFrameOf(callback, action, node), false);
  engine.dispatchEvent(node, privateEvent);
  patcher.undo();
}

/** No engine tells of an immediate stop, so while latecomers wait, we listen for it. */
export function watchImmediateStops(progress: Progress): () => void {
  const { realm, event } = progress.dispatch;
  const patcher = createPatcher('instances');
  patcher.method<(this: Event) => void>(
    event,
    'stopImmediatePropagation',
    (original) =>
      function () {
        progress.isHalted = true;
        original.call(this);
        // The ponyfill cannot lend this event the method that would set `cancelBubble` too.
        if (realm.views.keepsStops) realm.host.events.stopPropagation(this);
      },
  );
  return patcher.undo;
}

/** Makes cancelling go by the listener's options, and not those of the turn that it shares. */
function adaptCancelling(
  { dispatch, lastTurn }: Progress,
  listener: Listener,
): (() => void) | undefined {
  if (passiveValue(listener)) return ignoreCancelling(dispatch.event);
  const isInPassiveTurn = listener.realm.listeners.knownOptions.passive && passiveValue(lastTurn!);
  return isInPassiveTurn ? deferCancelling(listener.realm, dispatch) : undefined;
}

function callLatecomer(progress: Progress, turn: Turn, listener: Listener): void {
  const { event } = progress.dispatch;
  endDirectCalls(listener);
  const undo = adaptCancelling(progress, listener);
  const unwatch = watchImmediateStops(progress);
  inPrivateTurn(listener, event, () => void invoke(progress, turn, turn.list.target));
  // The engine may come back to this list after all.
  progress.served.push(listener);
  unwatch();
  if (undo) undo();
}

/** Calls the latecomers that `isDue` picks, by rank. `enterRank` says whether each may still run. */
export function callLatecomers(
  progress: Progress,
  isDue: (turn: Turn) => boolean,
  enterRank: (turn: Turn) => boolean,
): void {
  // Each may add more.
  const next = (): Turn | undefined => find(byRank(progress.latecomers), isDue);
  for (let turn = next(); turn; turn = next()) {
    remove(progress.latecomers, turn);
    if (!enterRank(turn)) return;
    if (turn.listener) callLatecomer(progress, turn, turn.listener);
    else if (turn.dispatch === progress.dispatch) turn.action?.();
  }
}
