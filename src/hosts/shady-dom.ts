// ShadyDOM keeps its shadow trees in script. The engine sees them flattened, without roots or slots.
import type { Member, Members } from '../support/members';
import { attempt, getOwnPropertyNames, isObject } from '../support/objects';
import { SHADY } from './ancestry';
import { REMOVE, type Host, type Win } from './host';
import { nativeHost, zonesOf } from './native';

export const usesShadyDom = (win: Win): boolean => win.ShadyDOM && win.ShadyDOM.inUse;

export function shadyHost(win: Win): Host {
  const host = nativeHost(win, SHADY + 'native_');
  const { callEngine, runSkipped } = host;
  const { isShadyRoot, flush, noPatch } = win.ShadyDOM;

  host.zones = zonesOf(win);
  host.settle = flush;
  host.isVirtual = isShadyRoot;
  host.engineParent = (node) => node.__shady_native_parentNode || host.windowOf(node as Node);
  host.callEngine = (target, name, first, second, third) =>
    isShadyRoot(target) || callEngine(target, name, first, second, third);

  // Its methods call one another, and throw for a slot that has no parent.
  host.callPage = (target: Members, name, type, callback, options) => {
    const { installed } = host;
    // Optimisation: it has no listener to remove from an element that it has no lists on, slots aside.
    if (
      name === REMOVE &&
      !noPatch &&
      !target.__handlers &&
      (target.localName || 'slot') !== 'slot'
    )
      return;
    host.installed = false;
    // It writes to the options.
    attempt(() =>
      target[SHADY + name](type, callback, isObject(options) ? Object.create(options) : options),
    );
    host.installed = installed;
  };

  host.runSkipped = (target, event, capture) => {
    const kept = target.__handlers && target.__handlers[event.type];
    if (kept)
      kept[capture ? 'capture' : 'bubble'].slice().forEach((listener: Member) => listener(event));
    // The handlers of elements are among its listeners, or ours.
    if (!(SHADY + 'assignedSlot' in target)) runSkipped(target, event, capture);
  };

  // Its listeners give an event another prototype, and expandos that hold hidden nodes.
  host.clean = (event: Members) => {
    if (!event.__shady_sourceProto) return;
    event.__proto__ = event.__shady_sourceProto;
    getOwnPropertyNames(event).forEach((key) => {
      if (/^__.*(arget|Path|Stopped)$/.test(key)) delete event[key];
    });
  };
  return host;
}
