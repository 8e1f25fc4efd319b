import type { Members } from '../support/members';
import { attempt, getOwnPropertyNames, has } from '../support/objects';
import { domTree } from './dom-tree';
import { ADD, DISPATCH, REMOVE, type Host, type Win } from './host';

/** The prototypes of the window's interfaces. Slow: an engine makes each one on first use. */
export const prototypes = (win: Win, names: RegExp): Members[] =>
  getOwnPropertyNames(win)
    .map((name) => names.test(name) && attempt(() => win[name].prototype))
    .filter(Boolean);

/** zone.js, and not just any global of that name. */
export const zonesOf = ({ Zone }: Win): Members | undefined => Zone && Zone.__symbol__ && Zone;

/** https://html.spec.whatwg.org/#the-event-handler-processing-algorithm */
export function runHandler(handler: unknown, target: unknown, event: Event): void {
  if (typeof handler === 'function' && handler.call(target, event) === false)
    event.preventDefault();
}

/** A browser's own DOM, or jsdom. `prefix` finds the engine's methods under an emulation. */
export function nativeHost(win: Win, prefix: string): Host {
  const host = domTree(win.document) as Host;
  // WebKit 538 has the methods on each interface, and each refuses the others' objects.
  const holders = (host.holders = win.EventTarget
    ? [win.EventTarget.prototype]
    : prototypes(win, /^[A-Z]/).filter((holder) => has(holder, ADD)));
  const captured = holders.map((holder: Members) => {
    const methods: Members = {};
    [ADD, REMOVE, DISPATCH].forEach((name) => (methods[name] = holder[prefix + name]));
    return methods;
  });

  host.win = (host.windowOf(win.document) || win) as Win;
  host.callPage = host.callEngine = (target, name, first, second, third) => {
    let index = holders.length - 1;
    while (index && !holders[index]!.isPrototypeOf(target)) index--;
    return captured[index]![name].call(target, first, second, third);
  };
  host.runSkipped = (target, event, capture) => {
    const name = 'on' + event.type;
    if (!capture && name in win) runHandler(target[name], target, event);
  };
  return host;
}
