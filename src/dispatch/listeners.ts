// Adding a listener, and what its wrapper does when the engine calls it.
import { hostChain } from '../core/retarget';
import { closedRoots } from '../hosts/dom-tree';
import { ADD, REMOVE } from '../hosts/host';
import type { Members } from '../support/members';
import { isObject } from '../support/objects';
import { engineOptions, stopEngine } from './anchors';
import { join } from './join';
import { findListener, removeListener, storeListener, type Listener } from './listener-lists';
import { Defect, type Realm } from './realm';
import { listenAroundEngine } from './mirror';
import { indexOf, isCapturing } from './state';
import { call, catchUp, invoke, isOwed, noteStop } from './steps';

export type Options = AddEventListenerOptions | boolean | null | undefined;

/** https://dom.spec.whatwg.org/#concept-flatten-options */
export const flatten = (options: Options): boolean =>
  !!(isObject(options) ? options.capture : options);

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
  const { Zone } = realm.win;
  if (!target || findListener(target, type, sentinel, true)) return;
  // In the caller's zone, every such event would count as that zone's work.
  if (Zone && Zone.root) Zone.root.runGuarded(add);
  else add();
}

function onEngineCall(listener: Listener, event: Event): unknown {
  const { realm, owner, eventType, options } = listener;
  // happy-dom calls listeners that were removed during the step.
  if (!listener.undos[0]) return undefined;
  const dispatch = join(realm, event, listener);
  // Engines show some events under a second, prefixed type.
  if (!dispatch || dispatch.eventType !== eventType) return call(listener, event);
  if (realm.installed && realm.clean) realm.clean(event);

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
  noteStop(dispatch, step);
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
  const { capture, once, passive, signal } = isObject(given)
    ? given
    : ({ capture: given } as AddEventListenerOptions);
  const options = { capture: !!capture, once, passive, signal };
  const mayBeOwed = capture || defects & (Defect.Retargeting | Defect.ComposedPath);
  const known = findListener(owner, eventType, callback, options.capture);
  const listener: Listener = known || {
    realm,
    owner,
    eventType,
    callback,
    options,
    wrapper: (event) => onEngineCall(listener, event),
    undos: [() => realm.callEngine(owner, REMOVE, eventType, listener.wrapper, options.capture)],
    zone: mayBeOwed && win.Zone && win.Zone.current,
  };

  // Real input must be joined before any `on…` handler, root or slot is due.
  if (mayBeOwed && defects & Defect.General && callback !== sentinel && (owner as Node).nodeType) {
    addSentinel(realm, eventType === 'load' ? win.document : win, eventType);
  }
  // A known wrapper is added again, in case `document.open()` or a library has dropped it. `once`
  // is ours to honour, as the engine would spend it on a call that we ignore.
  realm.callEngine(
    owner,
    ADD,
    eventType,
    listener.wrapper,
    engineOptions(realm, { capture: options.capture, passive, signal }),
  );
  if (known) return;

  storeListener(listener);
  if (realm.track) realm.track(owner);
  // It may have been added before install, without a wrapper.
  if (realm.installed) realm.callPage(owner, REMOVE, eventType, callback, options.capture);
  else listenAroundEngine(listener);
  if (signal) {
    const abort = (): void => removeListener(listener);
    realm.callEngine(signal, ADD, 'abort', abort);
    listener.undos.push(() => realm.callEngine(signal, REMOVE, 'abort', abort));
    if (signal.aborted) abort();
  }
}
