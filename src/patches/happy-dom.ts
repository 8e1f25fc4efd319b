// happy-dom's dispatch loop cannot be steered along another path, so ours takes its place.
import { relatedTarget } from '../dispatch/answers';
import { dispatchEvent } from '../dispatch/dispatch-event';
import { patchEventMembers, patchTouchTarget } from '../dispatch/event-members';
import type { Realm } from '../dispatch/realm';
import { hasList, touchesOf } from '../dispatch/engine-values';
import { dispatchOf } from '../dispatch/state';
import { keysOf, publicTarget, type Keys } from '../hosts/happy-dom/internals';
import {
  hasListeners,
  listOf,
  removeListener,
  runListeners,
  type Options,
} from '../hosts/happy-dom/listeners';
import { ADD, DISPATCH, PRIVATE_TYPE, REMOVE, type Win } from '../hosts/host';
import {
  createPatch,
  undoAll,
  type Member,
  type Members,
  type Patch,
  type Undos,
} from '../support/members';
import { weakMap } from '../support/objects';
import { patchLists } from './events';

/** All windows share their prototypes, so the patches ask whose target they were called on. */
const realms = /* @__PURE__ */ weakMap<object, Realm>();

/** The event that is being shown to a node's `dispatchEvent`, for its activation behaviour. */
let activating: Event | undefined;

const flatten = (options: Options | boolean | undefined): Options =>
  typeof options === 'object' && options ? options : { capture: !!options };

/** `Touch.target` is a field, so each touch needs a getter of its own. */
function patchTouches(event: Event): void {
  for (const touch of touchesOf(event)) {
    const field = Object.getOwnPropertyDescriptor(touch, 'target');
    if (field && field.value) patchTouchTarget(createPatch([], true), touch);
  }
}

/** `relatedTarget` is a field too. Writing it is much faster than giving it a getter. */
function writeRelatedTarget(event: Event & Members): void {
  if (event.relatedTarget && 'view' in event && !hasList(event))
    event.relatedTarget = relatedTarget(event);
}

function patchMethods(keys: Keys, patch: Patch, holder: object, receiver?: Win): void {
  type Ours = (realm: Realm, target: Members, original: Member, ...args: never[]) => unknown;
  const replace = (name: string, ours: Ours): void =>
    patch(
      holder,
      name,
      'value',
      (original) =>
        function (first: never, second: never, third: never) {
          const target = receiver || this;
          const realm = realms.get(target[keys.window]);
          return realm && realm.installed
            ? ours(realm, target, original, first, second, third)
            : original.call(target, first, second, third);
        },
    );

  replace(ADD, (_, target, original, type: string, callback: unknown, given: Options) => {
    const { capture, once, passive, signal } = flatten(given);
    if (!callback || (signal && signal.aborted)) return;
    const handlers = target[keys.propertyEventListeners];
    const afterHandler = !!handlers && handlers.size > 0 && !!handlers.get('on' + type);
    const options: Options = { capture, once, passive, afterHandler, removed: false };
    original.call(target, type, callback, options);
    if (signal && listOf(target[keys.listenerOptions], type, capture)!.indexOf(options) >= 0) {
      signal.addEventListener(
        'abort',
        () => options.removed || removeListener(keys, target, type, callback, capture),
      );
    }
  });

  replace(REMOVE, (_, target, __, type: string, callback: unknown, given: Options) =>
    removeListener(keys, target, type, callback, flatten(given).capture),
  );

  replace(DISPATCH, (realm, target, original, event: Event) => {
    if (!(event instanceof realm.win.Event) || event.type === PRIVATE_TYPE) {
      return original.call(target, event);
    }
    if (event === activating) {
      activating = undefined;
      return true;
    }
    // A form that bound the method before install still runs happy-dom's own loop.
    if ((event as Members)[keys.eventPhase] && !dispatchOf(event))
      return original.call(target, event);
    patchTouches(event);
    return dispatchEvent(realm, publicTarget(target), event);
  });
}

function patchPrototypes(keys: Keys, patch: Patch, win: Win, holder: object): void {
  const { prototype } = win.Event;
  patchMethods(keys, patch, holder);
  // It keeps the path after dispatch, but asks for it before one in a window that is not ours.
  patch(
    prototype,
    'composedPath',
    'value',
    (original) =>
      function () {
        return this[keys.dispatching] ? original.call(this) : [];
      },
  );
  patchEventMembers(patch, prototype);
  patch(
    prototype,
    'cancelBubble',
    'set',
    () =>
      function (value: unknown) {
        if (value) this.stopPropagation();
      },
  );
  patch(
    prototype,
    'srcElement',
    'get',
    () =>
      function () {
        return this.target;
      },
  );
}

function takeOverDispatch(undos: Undos, keys: Keys, realm: Realm): void {
  const { runSkipped } = realm;
  undos.push(() => {
    realm.drive = undefined;
    realm.runSkipped = runSkipped;
  });
  realm.drive = (event: Event & Members, runSteps) => {
    // Its activation behaviour tells the outer call from the inner ones by this phase.
    event[keys.eventPhase] = 2;
    try {
      runSteps();
    } finally {
      event[keys.eventPhase] = 0;
      event[keys.propagationStopped] = event[keys.immediatePropagationStopped] = false;
      event[keys.target] = event.target;
      writeRelatedTarget(event);
    }
  };
  realm.runSkipped = (target, event: Event & Members, capture) => {
    if (hasListeners(keys, target, event.type, capture)) {
      writeRelatedTarget(event);
      runListeners(keys, target as Node, event, capture);
    }
    // Labels, links and details act when their `dispatchEvent` is called again in mid-flight.
    if (capture || event.type !== 'click' || target === realm.win) return;
    event[keys.target] = event.target;
    activating = event;
    try {
      Object.getPrototypeOf(target).dispatchEvent.call(target, event);
    } finally {
      activating = undefined;
    }
  };
}

const shares = /* @__PURE__ */ weakMap<object, { undos: Undos; users: number }>();

/** Lays patches for the first window that needs them, and lifts them after the last. */
function share(undos: Undos, key: object, lay: (patch: Patch) => void): void {
  const shared = shares.get(key) || { undos: [], users: 0 };
  shares.set(key, shared);
  undos.push(() => --shared.users || undoAll(shared.undos));
  if (!shared.users++) lay(createPatch(shared.undos));
}

/** Returns false, having done nothing, if the window is not one of happy-dom. */
export function patchHappyDom(undos: Undos, win: Win, realm: Realm, lists: boolean): boolean {
  const keys = keysOf(win.document);
  if (!keys) return false;
  const window = realm.win;
  const patch = createPatch(undos);
  const holder = realm.holders[0]!;
  share(undos, holder, (patch) => patchPrototypes(keys, patch, win, holder));
  if (lists) share(undos, win.Event.prototype, (patch) => patchLists(patch, win));
  // A window has the methods bound to itself, and a test runner copies those to its global object.
  patchMethods(keys, patch, window, window);
  if (win !== window) patchMethods(keys, patch, win, window);
  takeOverDispatch(undos, keys, realm);
  realms.set(window, realm);
  return true;
}
