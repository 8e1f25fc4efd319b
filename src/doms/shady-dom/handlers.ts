// ShadyDOM's `on…` properties ignore a return of false, and the engine's miss slots and hosts. Ours
// keep the handler, and add one listener that runs it.
import type { HandlerValue } from '../../core/dom';
import type { Realm } from '../../core/records';
import { listen } from '../../delivery/listen';
import { watchPage } from '../../delivery/watch-listener';
import { removeListener } from '../../listeners/wrappers';
import { flattenMore } from '../../listeners/options';
import { findListener } from '../../listeners/registry';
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

/** With `noPatch` the plain ones are the engine's, and stay so. We must only meet their events in time. */
function watchHandler(
  { patcher, realm }: Installing,
  holder: object,
  key: string,
  type: string,
): void {
  const { set } = Object.getOwnPropertyDescriptor(holder, key)!;
  const onRemove: (() => void)[] = [];
  patcher.onUndo(() => onRemove.forEach((letGo) => letGo()));
  patcher.define(holder, key, {
    set(this: EventTarget, handler: unknown) {
      set!.call(this, handler);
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
