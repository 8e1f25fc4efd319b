// The three EventTarget methods.
import { findListener, removeListener } from '../dispatch/listener-lists';
import { addListener } from '../dispatch/listeners';
import { flatten } from '../dispatch/options';
import { Defect, type Realm } from '../dispatch/realm';
import { dispatchIfNeeded } from '../dispatch/shortcuts';
import { ADD, DISPATCH, REMOVE, type Win } from '../hosts/host';
import { isEvent } from '../support/arguments';
import type { Member, Patch } from '../support/members';
import { has, isObject } from '../support/objects';

/* eslint-disable prefer-rest-params -- the engine counts its arguments, and a copy costs time */

export type PatchMethods = (holder: object, prefix: string) => void;

/**
 * Returns what patches those of the methods that a holder owns. Without `onAdd`, which is told of
 * each type that is listened for, no listener is wrapped.
 */
export function methodPatcher(
  patch: Patch,
  win: Win,
  realm: Realm,
  onAdd?: (type: unknown) => void,
): PatchMethods {
  const { defects } = realm;
  // An unqualified call has no receiver.
  const targetOf = (receiver?: EventTarget): EventTarget =>
    receiver == null || receiver === win ? realm.win : receiver;
  // Where the order is right, only capture listeners can run too early for a list.
  const isWrapped = (target: EventTarget, callback: unknown, capture: boolean): unknown =>
    (capture ||
      defects & Defect.General ||
      (defects & (Defect.WindowInPath | Defect.WindowCaptureOrder) &&
        !(target as Node).nodeType)) &&
    isObject(callback);

  return (holder, prefix) => {
    const replace = (name: string, make: (original: Member) => Member): unknown =>
      has(holder, prefix + name) && patch(holder, prefix + name, 'value', make);

    replace(
      DISPATCH,
      (original) =>
        function dispatchEvent(this: EventTarget, event: Event) {
          return realm.installed && isEvent(event)
            ? dispatchIfNeeded(realm, targetOf(this), event)
            : original.apply(this, arguments as never);
        },
    );
    if (!onAdd) return;

    replace(
      ADD,
      (original) =>
        function addEventListener(this: EventTarget, type: string, callback: EventListener) {
          onAdd(type);
          return realm.installed && isWrapped(targetOf(this), callback, flatten(arguments[2]))
            ? addListener(realm, targetOf(this), `${type}`, callback, arguments[2])
            : original.apply(this, arguments as never);
        },
    );

    replace(
      REMOVE,
      (original) =>
        function removeEventListener(this: EventTarget, type: string, callback: EventListener) {
          let capture;
          if (
            !realm.installed ||
            !isWrapped(targetOf(this), callback, (capture = flatten(arguments[2])))
          )
            return original.apply(this, arguments as never);
          const listener = findListener(targetOf(this), `${type}`, callback, capture);
          if (listener) removeListener(listener);
          else
            realm.callPage(
              targetOf(this),
              REMOVE,
              type,
              callback,
              realm.engineParent ? arguments[2] : capture,
            );
        },
    );
  };
}
