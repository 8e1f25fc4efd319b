import type { Win } from '../../core/dom';
import { patchLists } from '../../lists/default-lists';
import { firstOwnerOf } from '../../support/objects';
import type { Patcher } from '../../support/patches';
import type { Installing } from '../adapter';
import { patchClick, patchForms } from './dispatch/fired';
import { bypassOverride, overridersOf, patchMethods, patchOpen } from './dispatch/methods';
import { captureOriginals, holderOf, type Originals } from './dispatch/originals';
import { mendKeyboardEvent, mendWheelEvent, supplyDragEvent } from './events/interfaces';
import { patchEvent, supplyCurrentEvent } from './events/members';
import { supplyMembers } from './events/missing';
import type { Keys } from './internals';
import { offerRelease, share } from './share';
import { supplyAssignedSlot } from './slots/assigned-slot';
import { addWindow } from './windows';

function patchPrototypes(keys: Keys, patcher: Patcher, window: Win): Originals {
  const originals = captureOriginals(keys, window);
  const holder = holderOf(window);
  patchMethods(keys, patcher, holder);
  offerRelease(holder);
  overridersOf(window).forEach((prototype) => bypassOverride(keys, patcher, prototype));
  patchForms(keys, patcher, window);
  patchClick(keys, patcher, window.HTMLElement.prototype);
  patchOpen(keys, patcher, firstOwnerOf(window.document, 'open')!);
  patchEvent(keys, patcher, window.Event.prototype);
  supplyAssignedSlot(keys, patcher, window);
  supplyMembers(keys, patcher, window);
  mendWheelEvent(patcher, window);
  mendKeyboardEvent(patcher, window);
  return originals;
}

export function patchHappyDom(installing: Installing, keys: Keys): boolean {
  const { patcher, realm, global, lists } = installing;
  const { window } = realm.dom;
  const user = { window, patcher };
  const holder = holderOf(window);
  const originals = share(user, holder, (shared) => patchPrototypes(keys, shared, window));
  if (lists) share(user, window.Event.prototype, (shared) => patchLists(shared, window));

  const repaired = addWindow(installing, keys, originals);
  // A window has the methods bound to itself, and a test runner copies those to its global object.
  const windows = global === window ? [window] : [window, global];
  for (const each of windows) {
    patchMethods(keys, patcher, each, window);
    supplyCurrentEvent(patcher, each, repaired);
  }
  supplyDragEvent(patcher, window, windows);
  return true;
}
