// Adds a listener behind a wrapper.
import { closedRoots } from '../hosts/dom-tree';
import { ADD, REMOVE } from '../hosts/host';
import { zonesOf } from '../hosts/native';
import type { Members } from '../support/members';
import { isObject } from '../support/objects';
import { hidesLegacyType, placeAnchors } from './anchors';
import { inRealmOf, takeCarrier } from './carriers';
import { engineValue } from './engine-values';
import { join } from './join';
import { findListener, isRemoved, storeListener, type Listener } from './listener-lists';
import { listenAroundEngine } from './mirror';
import { engineOptions, flattenMore, type Options } from './options';
import { Defect, type Realm } from './realm';
import { dispatchOf, leftAlone, leftAloneOf, stack, type Dispatch } from './state';
import { catchUp, isOwed } from './steps';
import { onEngineCall } from './wrapper';

/** The callback of the listeners that are there only to join each dispatch at its start. */
export function sentinel(event: Event): void {
  // If the event comes from inside a closed tree, we must be at its root to learn of it in time.
  const dispatch = dispatchOf(event);
  const root =
    dispatch &&
    dispatch.joined &&
    !dispatch.realm.engineParent &&
    closedRoots.get(dispatch.original.seenTarget!);
  if (root) addSentinel(dispatch.realm, root, event.type);
}

/** One that is already there is added again, as `document.open()` may have erased it. */
function addSentinel(realm: Realm, target: EventTarget, type: string): void {
  if (hidesLegacyType(realm, type)) return;
  // A listener that can cancel these would hold up scrolling.
  const add = (): void =>
    addListener(realm, target, type, sentinel, {
      capture: true,
      passive: /touch|wheel/.test(type),
    });
  const zones = zonesOf(realm.win);
  // In the caller's zone, every such event would count as that zone's work.
  if (zones && zones.root) zones.root.runGuarded(add);
  else add();
}

/** Whether the engine may call a listener late, or never. */
const mayBeOwed = (realm: Realm, owner: Members, type: string, isCapture: boolean): unknown =>
  isCapture ||
  (realm.engineParent &&
    (owner.nodeType === 11 || owner.localName === 'slot' || type === 'focus' || type === 'blur'));

/** A listener that is not ours may be adding one to a step that the engine has passed without us. */
function leaveCapturing(dispatch: Dispatch): void {
  const { event, items } = dispatch;
  const last = items.length - 1;
  const phase = !dispatch.running && items[0] && engineValue(event, 'eventPhase');
  const isPast =
    phase === 2
      ? items[0]!.node === engineValue(event, 'currentTarget') && isOwed(dispatch, last)
      : phase === 3;
  const alone = leftAloneOf(event);
  if (isPast || (phase && alone && alone.isBubbling)) catchUp(dispatch, last);
}

/** The dispatches that must reckon with a new listener. For a capture listener, we join more. */
function dispatchesUnderWay({ realm, eventType, isCapture }: Listener): Dispatch[] {
  if (!isCapture) return stack;
  const underWay = stack.slice();
  function include(event: Event | undefined): void {
    const dispatch = realm.installed && event && join(realm, event);
    if (dispatch && underWay.indexOf(dispatch) < 0) underWay.push(dispatch);
  }
  leftAlone.forEach((alone) => {
    if ((alone.isJoinable ||= alone.event.type === eventType)) include(alone.event);
  });
  include(realm.win['event']);
  return underWay;
}

function replan({ eventType }: Listener, underWay: Dispatch[]): void {
  underWay.forEach((dispatch) => {
    if (dispatch.eventType === eventType) {
      dispatch.isReplanned = true;
      placeAnchors(dispatch);
    }
  });
}

function removeOnAbort(listener: Listener, signal: AbortSignal): void {
  const abort = (): unknown => isRemoved(listener);
  // By its own methods, as a polyfill's signal is no target to the engine.
  signal[ADD]('abort', abort);
  (listener.undos ||= []).push(() => signal[REMOVE]('abort', abort));
  abort();
}

/** https://dom.spec.whatwg.org/#add-an-event-listener */
export function addListener(
  realm: Realm,
  owner: EventTarget,
  eventType: string,
  callback: Members,
  given: Options,
): void {
  const { win } = realm;
  const options = flattenMore(given);
  const { passive, signal } = options;
  const isCapture = options.capture!;
  const isAtRisk = callback !== sentinel && mayBeOwed(realm, owner, eventType, isCapture);
  // Under an emulation, any zone.js from before us has been passed over.
  const zones = isAtRisk ? zonesOf(win) : realm.engineParent && realm.zones;
  const known = findListener(owner, eventType, callback, isCapture);
  const carrier = known ? known.carrier : takeCarrier(onEngineCall);
  const listener: Listener = known || {
    realm,
    owner,
    eventType,
    callback,
    isCapture,
    options,
    carrier,
    wrapper: inRealmOf(callback, carrier.carry),
    removed: false,
    zone: zones && zones.current,
  };
  carrier.listener = listener;

  // Real input must be joined in time. Nothing comes between a window and its document.
  if (isAtRisk && realm.defects & Defect.General && ((owner as Node).nodeType || 9) !== 9) {
    addSentinel(realm, eventType === 'load' ? win.document : win, eventType);
  }
  // `once` is ours to honour, as the engine would spend it on a call that we ignore.
  const forEngine = isObject(given)
    ? engineOptions(realm, { capture: isCapture, passive, signal })
    : isCapture;
  // A known wrapper is added again, in case `document.open()` or a library has dropped it.
  realm.callEngine(owner, ADD, eventType, listener.wrapper, forEngine);
  if (known) return;

  const underWay = dispatchesUnderWay(listener);
  if (isCapture) underWay.forEach(leaveCapturing);
  storeListener(listener);
  replan(listener, underWay);
  // It may have been added before install, without a wrapper.
  if (realm.installed) realm.callPage(owner, REMOVE, eventType, callback, isCapture);
  else listenAroundEngine(listener);
  if (signal && signal[ADD]) removeOnAbort(listener, signal);
}
