// All of happy-dom's windows share their prototypes, so each patch asks whose target it was called on.
import { PRIVATE_TYPE, type Win } from '../../core/dom';
import type { Realm } from '../../core/records';
import type { Markup } from '../../html/markup';
import { find, remove } from '../../support/arrays';
import { attempt } from '../../support/objects';
import { weakMap } from '../../support/weak-map';
import type { Installing } from '../adapter';
import { ownWindow, type Keys } from './internals';
import { happyMarkup } from './markup';
import type { Originals } from './dispatch/originals';

export interface Repaired {
  keys: Keys;
  markup: Markup;
  realm: Realm;
  originals: Originals;
  /** happy-dom's own object, which has the listeners. */
  window: Win;
  /** What the page calls `window`. Under a test runner it is another object. */
  global: Win;
  /** https://dom.spec.whatwg.org/#window-current-event */
  currentEvent: Event | undefined;
  /** Moves the installation to the window that the global object stands for now. */
  renew(): void;
}

const byWindow = /* @__PURE__ */ weakMap<EventTarget, Repaired>();
/** Those whose global object a runner may give to another window. */
const lent: Repaired[] = [];

export function addWindow(installing: Installing, keys: Keys, originals: Originals): Repaired {
  const { patcher, realm, global, restart } = installing;
  const { window } = realm.dom;
  function renew(): void {
    patcher.undo();
    restart();
  }
  const markup = happyMarkup(keys);
  const repaired = {
    keys,
    markup,
    realm,
    originals,
    window,
    global,
    currentEvent: undefined,
    renew,
  };
  byWindow.set(window, repaired);
  if (global !== window) lent.push(repaired);
  patcher.onUndo(() => {
    byWindow.set(window, undefined);
    remove(lent, repaired);
  });
  return repaired;
}

/** A cached import does not run again for a runner's next window, so its first use installs. */
function takeOver(keys: Keys, window: Win): Repaired | undefined {
  const standsForIt = ({ global }: Repaired): boolean =>
    attempt(() => ownWindow(keys, global.document)) === window;
  find(lent, standsForIt)?.renew();
  return byWindow.get(window);
}

/** The target's window, if it is repaired. `type` is that of the event or listener at hand. */
export function repairedFor(keys: Keys, target: EventTarget, type?: string): Repaired | undefined {
  const owner = target && ownWindow(keys, target);
  if (!owner) return undefined;
  const repaired = byWindow.get(owner);
  if (repaired) return repaired;
  // GlobalRegistrator makes a window name the global object as its owner.
  const window = (owner.document && ownWindow(keys, owner.document)) || owner;
  // A probe must find the window as it is.
  return byWindow.get(window) || (type === PRIVATE_TYPE ? undefined : takeOver(keys, window));
}

export const seenWindow = (window: EventTarget | null): EventTarget | null =>
  (window && byWindow.get(window)?.global) || window;
