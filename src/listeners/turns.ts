// Makes turns, and gives them to the engine or takes them back.
import type { Callback } from '../core/host';
import { attempt } from '../support/objects';
import { endDirectCalls, startDirectCalls } from './direct';
import { blocksScrolling, engineOptions, passiveValue } from './options';
import { ownRank, type Listener, type ListenerList, type Realm, type Turn } from './types';

/**
 * Makes a function of ours belong to the callback's frame, by binding that frame's `call`. An engine
 * reports a listener's errors to its frame, and stops calling it once that frame is gone.
 */
export function inFrameOf(
  callback: Callback,
  ours: EventListener,
  target: EventTarget,
): EventListener {
  if ((callback as unknown) instanceof Object) return ours;
  return attempt(() => callback.valueOf.call.bind(ours as () => object, target)) || ours;
}

export function createTurn(
  realm: Realm,
  list: ListenerList,
  capture: boolean,
  rank: number,
  listener?: Listener,
): Turn {
  function wrapper(this: EventTarget, event: Event): unknown {
    return realm.takeTurn(turn, this, event);
  }
  const turn: Turn = {
    realm,
    list,
    capture,
    rank,
    passive: passiveFor(list, listener),
    listener,
    handler: undefined,
    dispatch: undefined,
    action: undefined,
    wrapper: listener ? inFrameOf(listener.callback, wrapper, list.target) : wrapper,
    gateAfter: undefined,
    calledIn: 0,
    isSpent: false,
  };
  return turn;
}

function passiveFor(list: ListenerList, listener: Listener | undefined): boolean | undefined {
  // A gate must not hold up scrolling.
  if (!listener) return blocksScrolling(list.type);
  return listener.list === list ? listener.passive : passiveValue(listener);
}

export const createOwnTurn = (listener: Listener): Turn =>
  createTurn(listener.realm, listener.list, listener.capture, ownRank(listener.capture), listener);

export const isOwnTurn = (turn: Turn): boolean => turn.listener?.ownTurn === turn;

function addWrapper(turn: Turn): void {
  const { realm, list, listener, capture, passive } = turn;
  // `once` is ours to honour, as the engine would spend it on a call that we drop.
  const signal = isOwnTurn(turn) ? listener!.signal : undefined;
  const options = engineOptions(realm, { capture, passive, signal });
  realm.host.engine.addEventListener(list.target, list.type, turn.wrapper, options);
  if (isOwnTurn(turn)) startDirectCalls(listener!);
}

/** Adds a turn at the end of the engine's list. */
export function attach(turn: Turn): void {
  const { realm, listener, handler } = turn;
  const zone = listener ? listener.zone : realm.zones?.root;
  if (handler) {
    // A handler goes to the end when it is set to null and back.
    const value = handler.get();
    handler.set(null);
    handler.set(value);
  } else if (zone) {
    zone.run(() => addWrapper(turn));
  } else {
    addWrapper(turn);
  }
}

export function detach(turn: Turn): void {
  const { realm, list, listener, capture, handler } = turn;
  if (handler) return;
  realm.host.engine.removeEventListener(list.target, list.type, turn.wrapper, capture);
  if (isOwnTurn(turn)) endDirectCalls(listener!);
}
