// ShadyDOM's `on…` properties ignore a return of false, and the engine's miss slots and hosts. Ours
// keep the handler, and add one listener that runs it.
import type { HandlerValue } from '../../core/dom';
import type { Realm } from '../../core/records';
import { listen } from '../../delivery/listen';
import { watchPage } from '../../delivery/watch-listener';
import { removeListener } from '../../listeners/wrappers';
import { flattenMore } from '../../listeners/options';
import { findListener, listenersOf } from '../../listeners/registry';
import { isInterface } from '../../support/objects';
import { weakMap } from '../../support/weak-map';
import type { Installing } from '../adapter';
import { runHandler } from '../native/handlers';
import { SHADY, shadyDomOf } from './internals';

const handlers = /* @__PURE__ */ weakMap<EventTarget, Record<string, HandlerValue>>();

function runOwnHandler(this: EventTarget, event: Event): void {
  runHandler(handlers.get(this)![event.type], this, event);
}

function setHandler(realm: Realm, target: EventTarget, type: string, handler: unknown): void {
  const own = handlers.get(target) || {};
  handlers.set(target, own);
  own[type] = typeof handler === 'function' ? handler : null;
  const listener = findListener(target, type, false, runOwnHandler);
  if (own[type] && !listener) listen(realm, target, type, runOwnHandler, flattenMore(false));
  else if (!own[type] && listener) removeListener(listener);
}

function patchHandler(
  { patcher, realm }: Installing,
  holder: object,
  key: string,
  type: string,
): void {
  const original = Object.getOwnPropertyDescriptor(holder, key)!;
  patcher.define(holder, key, {
    get(this: EventTarget) {
      return handlers.get(this)?.[type] || original.get?.call(this) || null;
    },
    set(this: EventTarget, handler: unknown) {
      // One from before install.
      if (original.get?.call(this)) original.set!.call(this, null);
      setHandler(realm, this, type, handler);
    },
  });
}

const placeholders = /* @__PURE__ */ weakMap<object, boolean>();

/** Whether a listener of ours runs the target's plain handler where the engine does not. */
export const hasPlaceholder = (target: EventTarget, type: string): boolean =>
  listenersOf(target).some(
    (listener) => listener.type === type && placeholders.get(listener.callback),
  );

/**
 * With `noPatch` the plain ones are the engine's, and stay so. Our listener runs one only in a step that
 * the engine does not give, where it keeps the handler's place among the others.
 */
function watchHandler(
  { patcher, realm }: Installing,
  holder: object,
  key: string,
  type: string,
): void {
  const { get, set } = Object.getOwnPropertyDescriptor(holder, key)!;
  function runIfSkipped(this: EventTarget, event: Event): void {
    if (realm.dom.events.currentTarget(event) !== this) runHandler(get!.call(this), this, event);
  }
  placeholders.set(runIfSkipped, true);
  const onRemove: (() => void)[] = [];
  patcher.onUndo(() => onRemove.forEach((letGo) => letGo()));
  patcher.define(holder, key, {
    set(this: EventTarget, handler: unknown) {
      set!.call(this, handler);
      if (!realm.isInstalled) return;
      const listener = findListener(this, type, false, runIfSkipped);
      if (handler && !listener) listen(realm, this, type, runIfSkipped, flattenMore(false));
      else if (!handler && listener) removeListener(listener);
      if (!onRemove.length) watchPage(realm, { type, onRemove });
    },
  });
}

export function patchHandlers(installing: Installing, holder: object): void {
  const { noPatch } = shadyDomOf(installing.global)!;
  for (const key of Object.getOwnPropertyNames(holder)) {
    // Types with a vendor's prefix are not spelt as their handlers are.
    const type = /^(?:__shady_)?on(?!webkit)(.+)/.exec(key)?.[1];
    if (!type || !(`${SHADY}on${type}` in holder)) continue;
    const isEngines = noPatch && key === 'on' + type && isInterface(holder);
    (isEngines ? watchHandler : patchHandler)(installing, holder, key, type);
  }
}
