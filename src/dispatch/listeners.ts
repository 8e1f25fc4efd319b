// Adding a listener, and what its wrapper does when the engine calls it.
import { hostChain } from '../core/retarget';
import { closedRoots } from '../hosts/dom-tree';
import { ADD, REMOVE } from '../hosts/host';
import type { Members } from '../support/members';
import { isObject } from '../support/objects';
import { engineOptions, placeAnchors, stopEngine } from './anchors';
import { unveil } from './engine-values';
import { join } from './join';
import {
  findListener,
  removeListener,
  storeListener,
  takeCarrier,
  type Listener,
} from './listener-lists';
import { Defect, type Realm } from './realm';
import { listenAroundEngine } from './mirror';
import { indexOf, isCapturing, stack } from './state';
import { call, catchUp, invoke, isOwed } from './steps';

export type Options = AddEventListenerOptions | boolean | null | undefined;

/** https://dom.spec.whatwg.org/#concept-flatten-options */
export const flatten = (options: Options): boolean =>
  !!(isObject(options) ? options.capture : options);

const BUBBLE = { capture: false };
const CAPTURE = { capture: true };

/** https://dom.spec.whatwg.org/#event-flatten-more */
function flattenMore(options: Options): AddEventListenerOptions {
  if (!isObject(options)) return options ? CAPTURE : BUBBLE;
  return {
    capture: !!options.capture,
    once: options.once,
    passive: options.passive,
    signal: options.signal,
  };
}

/** The callback of the listeners that are there only to join each dispatch at its start. */
export function sentinel(): void {
  // Its wrapper has done the work.
}

function addSentinel(realm: Realm, target: EventTarget | undefined, type: string): void {
  // A listener that can cancel these would hold up scrolling.
  const add = (): void =>
    addListener(realm, target!, type, sentinel, {
      capture: true,
      passive: /touch|wheel/.test(type),
    });
  if (!target || findListener(target, type, sentinel, true)) return;
  const { Zone } = realm.win;
  // In the caller's zone, every such event would count as that zone's work.
  if (Zone && Zone.root) Zone.root.runGuarded(add);
  else add();
}

function onEngineCall(listener: Listener, event: Event): unknown {
  const { realm, owner, eventType, options } = listener;
  // happy-dom calls listeners that were removed during the step.
  if (listener.removed) return undefined;
  if (realm.installed && realm.clean) realm.clean(event);
  const dispatch = join(realm, event, listener);
  // Engines show some events under a second, prefixed type.
  if (!dispatch || dispatch.eventType !== eventType) return call(listener, event);

  const { items } = dispatch;
  const index = indexOf(dispatch, owner);
  if (index < 0) {
    if (dispatch.isCut && !items[0]) stopEngine(dispatch);
    // Under a host that is on the path, this is a closed tree that we never saw.
    const isHeard =
      !dispatch.isCut || hostChain(realm, owner).some((host) => indexOf(dispatch, host) >= 0);
    return isHeard && call(listener, event);
  }

  let step = options.capture ? items.length - 1 - index : items.length + index;
  const result = catchUp(dispatch, step, listener) && invoke(dispatch, listener);
  // To the engine this is still the step that was stopped, so it would go on to `on…` handlers.
  if (step > dispatch.lastStep && realm.installed) event.stopImmediatePropagation();

  if (dispatch.joined && options.capture) {
    // If the event comes from inside a closed tree, we must be at its root to learn of it in time.
    if (!realm.engineParent) addSentinel(realm, closedRoots.get(items[0]!.node), eventType);
    // No anchor can be added to the step that the engine is in.
    if (!options.passive && step === dispatch.step && !dispatch.queue![dispatch.position]) {
      while (isCapturing(dispatch, step + 1) && isOwed(dispatch, step + 1))
        catchUp(dispatch, ++step);
    }
  }
  return result;
}

/** https://dom.spec.whatwg.org/#add-an-event-listener */
export function addListener(
  realm: Realm,
  owner: EventTarget,
  eventType: string,
  callback: Members,
  given: Options,
): void {
  const { win, defects } = realm;
  const options = flattenMore(given);
  const isCapture = options.capture!;
  const { signal } = options;
  // Whether the engine may call it late, or never. Real input must then be joined in time.
  const { nodeType } = owner as Node;
  const mayBeOwed =
    isCapture ||
    (realm.engineParent &&
      (nodeType === 11 ||
        (owner as Element).localName === 'slot' ||
        eventType === 'focus' ||
        eventType === 'blur'));
  // Under an emulation, any zone.js from before us has been passed over.
  const zones = mayBeOwed ? win.Zone : realm.engineParent && realm.zones;
  const known = findListener(owner, eventType, callback, isCapture);
  const listener: Listener = known || {
    realm,
    owner,
    eventType,
    callback,
    isCapture,
    options,
    carrier: takeCarrier(onEngineCall),
    removed: false,
    zone: zones && zones.current,
  };
  listener.carrier.listener = listener;

  if (
    mayBeOwed &&
    defects & Defect.General &&
    callback !== sentinel &&
    nodeType &&
    nodeType !== 9
  ) {
    addSentinel(realm, eventType === 'load' ? win.document : win, eventType);
  }
  // A known wrapper is added again, in case `document.open()` or a library has dropped it. `once`
  // is ours to honour, as the engine would spend it on a call that we ignore.
  realm.callEngine(
    owner,
    ADD,
    eventType,
    listener.carrier.wrapper,
    isObject(given)
      ? engineOptions(realm, { capture: isCapture, passive: options.passive, signal })
      : isCapture,
  );
  if (known) return;

  storeListener(listener);
  // A dispatch under way must now reckon with it.
  unveil();
  for (const dispatch of stack) if (dispatch.eventType === eventType) placeAnchors(dispatch);
  // It may have been added before install, without a wrapper.
  if (realm.installed) realm.callPage(owner, REMOVE, eventType, callback, isCapture);
  else listenAroundEngine(listener);
  if (signal) {
    const abort = (): void => removeListener(listener);
    realm.callEngine(signal, ADD, 'abort', abort);
    (listener.undos ||= []).push(() => realm.callEngine(signal, REMOVE, 'abort', abort));
    if (signal.aborted) abort();
  }
}
