// Takes over from ShadyDOM, which has listener methods and `on…` properties of its own.
import { findListener, removeListener } from '../dispatch/listener-lists';
import { addListener } from '../dispatch/listeners';
import type { Realm } from '../dispatch/realm';
import { dispatchOf } from '../dispatch/state';
import { SHADY } from '../hosts/ancestry';
import { prototypes, runHandler } from '../hosts/native';
import { createElement, shadowChild } from '../probes/defects';
import type { Member, Members, Patch } from '../support/members';
import {
  defineProperty,
  getOwnPropertyNames,
  getPrototypeOf,
  has,
  weakMap,
} from '../support/objects';
import type { PatchMethods } from './methods';

const handlers = /* @__PURE__ */ weakMap<object, Members>();

function runOwnHandler(this: EventTarget, event: Event): void {
  runHandler(handlers.get(this)![event.type], this, event);
}

/** ShadyDOM's `on…` properties ignore a return of false, and the engine's miss slots and hosts. */
function patchHandler(patch: Patch, realm: Realm, holder: object, key: string, type: string): void {
  patch(
    holder,
    key,
    'get',
    (original) =>
      function () {
        return (handlers.get(this) || {})[type] || original.call(this) || null;
      },
  );
  patch(
    holder,
    key,
    'set',
    (original) =>
      function (handler: unknown) {
        const own = handlers.get(this) || {};
        handlers.set(this, own);
        if (!own[type] && this[key]) original.call(this, null);
        addListener(realm, this, type, runOwnHandler, false);
        if (!(own[type] = typeof handler === 'function' && handler))
          removeListener(findListener(this, type, runOwnHandler, false)!);
      },
  );
}

export function patchShadyDom(patch: Patch, realm: Realm, patchMethods: PatchMethods): void {
  const { win } = realm;

  function takeOver(holder: object): object {
    patchMethods(holder, '');
    patchMethods(holder, SHADY);
    getOwnPropertyNames(holder).forEach((key) => {
      // Types with a vendor's prefix are not spelt as their handlers are.
      const type = key.replace(/^(__shady_)?on(?!webkit)/, '');
      if (type !== key && SHADY + 'on' + type in holder)
        patchHandler(patch, realm, holder, key, type);
    });
    return holder;
  }

  /** Hears ShadyDOM give an heir of the holder this property, and decides its value. */
  function intercept(holder: object, name: string, decide: Member): void {
    patch(
      holder,
      name,
      'set',
      () =>
        function (given: unknown) {
          defineProperty(this, name, {
            value: decide(given, this),
            configurable: true,
            writable: true,
          });
        },
    );
  }

  prototypes(win, /^(EventTarget|Window|(HTML(Slot)?)?Element)$/)
    .concat(getPrototypeOf(realm.parentOf(shadowChild(realm, createElement(realm)))))
    .forEach(takeOver);

  // The listeners that ShadyDOM already has start from these, and would read them retargeted.
  intercept(win.Event.prototype, '__target', (given, event) => {
    const dispatch = dispatchOf(event);
    return dispatch ? dispatch.original.seenTarget : given;
  });
  intercept(win.Event.prototype, '__relatedTarget', (given, event) => {
    const dispatch = dispatchOf(event);
    return dispatch ? dispatch.original.related[0] : given;
  });

  // Its own starts from `target`, which it expects not to be retargeted.
  patch(win.ShadyDOM, 'composedPath', 'value', () => (event: Event) => event.composedPath());

  // On demand, it slips a prototype with its own members under each node that it handles.
  if (win.ShadyDOM.patchOnDemand) {
    const slipped = SHADY + 'patchedProto';
    prototypes(win, /Element$|^Text$/).forEach((holder) => {
      if (has(holder, slipped)) takeOver(holder[slipped]);
    });
    intercept(win.Node.prototype, slipped, takeOver);
    patch(
      win.ShadyDOM,
      'patchElementProto',
      'value',
      (original) => (holder: object) => takeOver(original(holder)),
    );
  }
}
