// happy-dom as it is, which is how the probes and the ponyfill use it.
import { PRIVATE_TYPE, type EventAccess, type Dom, type Win } from '../../core/dom';
import { PAGE_METHODS } from '../../core/page-methods';
import { hostChain } from '../../core/retarget';
import { rootOf } from '../../core/root';
import { isUIEvent } from '../../support/arguments';
import { toArray } from '../../support/arrays';
import { getterOf, write } from '../../support/objects';
import { beneath } from '../../support/patches';
import { fieldsOf, isTarget, ownWindow, type Keys } from './internals';
import { keyedTree } from './tree';

/** It is a field of each event. A browser would not look at a getter that a page put in its place. */
function relatedTargetReader(
  keys: Keys,
  { MouseEvent, FocusEvent }: Win,
): EventAccess['relatedTarget'] {
  return (event) => {
    if (!(event instanceof MouseEvent || event instanceof FocusEvent)) return null;
    const getter = getterOf(event, 'relatedTarget');
    if (getter && beneath(getter) === getter) return null;
    const value = getter ? beneath(getter).call(event as never) : event.relatedTarget;
    return isTarget(keys, value) ? value : null;
  };
}

const NO_TOUCHES: Touch[] = [];

/** Those that have something to retarget. */
function touchesOf(keys: Keys, event: Event): Touch[] {
  if (!('changedTouches' in event) || !isUIEvent(event)) return NO_TOUCHES;
  const { touches, changedTouches } = event as TouchEvent;
  const all = toArray(touches || NO_TOUCHES).concat(toArray(changedTouches || NO_TOUCHES));
  return all.filter((touch) => isTarget(keys, touch?.target));
}

const eventAccess = (keys: Keys, window: Win): EventAccess => ({
  target: (event) => fieldsOf(event)[keys.target] as EventTarget | null,
  currentTarget: (event) => fieldsOf(event)[keys.currentTarget] as EventTarget | null,
  eventPhase: (event) => fieldsOf(event)[keys.eventPhase] as number,
  relatedTarget: relatedTargetReader(keys, window),
  composedPath: (event) => window.Event.prototype.composedPath.call(event),
  touches: (event) => touchesOf(keys, event),
  stopPropagation: (event) => write(event, keys.propagationStopped, true),
  stopImmediatePropagation: (event) => write(event, keys.immediatePropagationStopped, true),
  createPrivate: () => new window.Event(PRIVATE_TYPE),
});

export function createHappyDom(global: Win, keys: Keys): Dom {
  const tree = keyedTree(keys, global.document);
  const dom = tree as Dom;
  dom.window = ownWindow(keys, global.document)!;
  // Activation behaviour lives in overrides of `dispatchEvent`.
  dom.engine = PAGE_METHODS;
  dom.own = PAGE_METHODS;
  dom.page = PAGE_METHODS;
  dom.events = eventAccess(keys, dom.window);
  dom.rootOf = (target) => rootOf(tree, target);
  dom.outermost = (target) => hostChain(tree, target)[0]!;
  dom.hasClosedTrees = () => true;
  dom.emulation = {
    engineParent: (node) => tree.parentOf(node) || tree.hostOf(node) || tree.windowOf(node),
    isVirtual: () => false,
    ignoresHosts: true,
    settle() {},
    // It is a field of each event.
    ownsMember: (owner, name) => name === 'relatedTarget' && !getterOf(owner, name),
  };
  return dom;
}
