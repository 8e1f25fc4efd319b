// A callback that we are about to wrap may have been added before install, and would then be called twice.
import { isNode, PRIVATE_TYPE, type Callback, type Dom } from '../core/dom';
import { getterOf } from '../support/objects';

/**
 * Chromium 56 notes each callback that is added to a target outside the tree, in a list that never shrinks.
 * Any removal searches that from its end, so one that finds nothing gets slower for as long as the page lives.
 * Only a clock could show it. This sign of an engine's age serves, as a wrong guess changes no result.
 */
const mayKeepNotes = ({ window }: Dom, target: EventTarget): boolean =>
  !isNode(target) && !getterOf(window, 'event');

export function removeEarlier(
  dom: Dom,
  target: EventTarget,
  type: string,
  callback: Callback,
  capture: boolean,
): void {
  const needsNotes = mayKeepNotes(dom, target);
  if (needsNotes) {
    // One note for each of the two removals to find.
    dom.own.addEventListener(target, PRIVATE_TYPE, callback, false);
    dom.own.addEventListener(target, PRIVATE_TYPE, callback, false);
  }
  dom.engine.removeEventListener(target, type, callback, capture);
  if (needsNotes) dom.own.removeEventListener(target, PRIVATE_TYPE, callback, false);
}
