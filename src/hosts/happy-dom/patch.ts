import { PRIVATE_TYPE, type Callback, type Options, type Win } from '../../core/host';
import { flatten, flattenMore } from '../../listeners/options';
import type { Realm } from '../../listeners/types';
import { patchLists } from '../../lists/default-lists';
import { includes } from '../../support/arrays';
import { firstOwnerOf, read, write } from '../../support/objects';
import { assignable, createPatcher, type Patcher } from '../../support/patches';
import { weakMap } from '../../support/weak-map';
import { composedPath } from '../../views/answers';
import { findDispatch } from '../../views/dispatch';
import type { Installing } from '../adapter';
import { dispatchEvent, takeActivating } from './dispatch';
import { publicTarget, type Keys } from './internals';
import { optionsOf, removeListener, type KeptOptions } from './listeners';

/** All windows share their prototypes, so the patches ask whose target they were called on. */
const realms = /* @__PURE__ */ weakMap<object, Realm>();

type Listen = (this: EventTarget, type: string, callback: Callback, options?: Options) => void;

function realmOf(keys: Keys, target: EventTarget): Realm | undefined {
  const realm = realms.get(read(target, keys.window) as Win);
  return realm?.isInstalled ? realm : undefined;
}

function addListener(
  keys: Keys,
  original: Listen,
  target: EventTarget,
  type: string,
  callback: Callback,
  given: Options,
): void {
  const { capture, once, passive, signal } = flattenMore(given);
  if (!callback || signal?.aborted) return;
  const handlers = read(target, keys.propertyEventListeners) as Map<string, unknown> | undefined;
  const afterHandler = !!handlers?.size && !!handlers.get('on' + type);
  const options: KeptOptions = { capture, once, passive, afterHandler, removed: false };
  original.call(target, type, callback, options);
  if (signal && includes(optionsOf(keys, target, type, capture), options)) {
    signal.addEventListener('abort', () => {
      if (!options.removed) removeListener(keys, target, type, callback, capture);
    });
  }
}

function patchMethods(keys: Keys, patcher: Patcher, holder: object, receiver?: Win): void {
  patcher.method<Listen>(
    holder,
    'addEventListener',
    (original) =>
      function (type, callback, options) {
        const target = receiver || this;
        if (realmOf(keys, target)) addListener(keys, original, target, type, callback, options);
        else original.call(target, type, callback, options);
      },
  );
  patcher.method<Listen>(
    holder,
    'removeEventListener',
    (original) =>
      function (type, callback, options) {
        const target = receiver || this;
        if (realmOf(keys, target)) removeListener(keys, target, type, callback, flatten(options));
        else original.call(target, type, callback, options);
      },
  );
  patcher.method<(this: EventTarget, event: Event) => boolean>(
    holder,
    'dispatchEvent',
    (original) =>
      function (event) {
        const target = receiver || this;
        const realm = realmOf(keys, target);
        if (!realm || !(event instanceof realm.host.window.Event))
          return original.call(target, event);
        if (takeActivating(event)) return true;
        // A form that bound the method before install still runs happy-dom's own loop.
        const isInOwnLoop = !!read(event, keys.eventPhase) && !findDispatch(event);
        const isReport =
          event.type === PRIVATE_TYPE &&
          target instanceof realm.host.window.EventTarget &&
          !event.bubbles;
        if (isInOwnLoop || isReport) return original.call(target, event);
        return dispatchEvent(keys, realm, publicTarget(target), event);
      },
  );
}

function patchEvent(keys: Keys, patcher: Patcher, prototype: Event): void {
  patcher.method<(this: Event) => EventTarget[]>(
    prototype,
    'composedPath',
    (original) =>
      function () {
        const dispatch = findDispatch(this);
        if (dispatch?.realm.isInstalled) return composedPath(dispatch.realm, this) || [];
        // It keeps the path after dispatch, but asks for it before one in a window that is not ours.
        return read(this, keys.dispatching) ? original.call(this) : [];
      },
  );
  patcher.getter<Event, boolean>(
    prototype,
    'cancelBubble',
    (original) =>
      function () {
        return original.call(this) || !!read(this, keys.immediatePropagationStopped);
      },
  );
  patcher.define(prototype, 'cancelBubble', {
    set(this: Event, value: unknown) {
      if (value) write(this, keys.propagationStopped, true);
    },
  });
  patcher.define(prototype, 'srcElement', {
    get(this: Event) {
      return this.target;
    },
    set: assignable('srcElement'),
  });
}

interface Share {
  patcher: Patcher;
  users: number;
}

const shares = /* @__PURE__ */ weakMap<object, Share>();

/** Lays patches for the first window that needs them, and lifts them after the last. */
function share(patcher: Patcher, key: object, lay: (shared: Patcher) => void): void {
  const shared = shares.get(key) || { patcher: createPatcher('prototypes'), users: 0 };
  shares.set(key, shared);
  shared.users++;
  patcher.onUndo(() => {
    shared.users--;
    if (!shared.users) shared.patcher.undo();
  });
  if (shared.users === 1) lay(shared.patcher);
}

export function patchHappyDom({ patcher, realm, global, lists }: Installing, keys: Keys): boolean {
  const { window } = realm.host;
  const holder = firstOwnerOf(window.document, 'addEventListener')!;
  share(patcher, holder, (shared) => {
    patchMethods(keys, shared, holder);
    patchEvent(keys, shared, global.Event.prototype);
  });
  if (lists) share(patcher, global.Event.prototype, (shared) => patchLists(shared, global));
  // A window has the methods bound to itself, and a test runner copies those to its global object.
  patchMethods(keys, patcher, window, window);
  if (global !== window) patchMethods(keys, patcher, global, window);
  realms.set(window, realm);
  return true;
}
