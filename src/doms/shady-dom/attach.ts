// How `listenInside` attaches itself to a tree under ShadyDOM, with the polyfill or without.
import type { Page } from '../../helpers/types';
import { hostOf } from '../native/ancestry';
import { listenBy } from '../native/attach';
import { NATIVE, SHADY, type ShadyTarget } from './internals';

type Stop = () => void;

const isShady = (node: Node): boolean => SHADY + 'addEventListener' in node;

/** ShadyDOM has wrapped a root's listener and given it to the host. That goes wrong in two ways. */
function mendRootListener(root: ShadyTarget, host: ShadyTarget, type: string, stop: Stop): Stop {
  const metByEngine = new WeakMap<object, boolean>();

  // Where the wrapper skips an event, it forgets to take these back, and later listeners see them.
  function afterWrapper(event: { currentTarget?: unknown; eventPhase?: number }): void {
    metByEngine.set(event, true);
    if (event.currentTarget !== root) return;
    delete event.currentTarget;
    delete event.eventPhase;
  }
  const stopCleaning = listenBy(NATIVE, host, type, afterWrapper, true);

  // It dispatches focus, and events outside the document, to lists of its own. The host's is too far
  // out for an event that stays inside.
  const lists = host.__handlers && host.__handlers[type];
  const wrapper = lists && lists.capture.pop();
  function atRoot(event: Event): void {
    if (wrapper && !metByEngine.has(event)) wrapper(event);
  }
  root.__handlers ||= {};
  root.__handlers[type] ||= { capture: [], bubble: [] };
  const kept = root.__handlers[type].capture;
  kept.push(atRoot);
  return () => {
    stop();
    stopCleaning();
    kept.splice(kept.indexOf(atRoot), 1);
  };
}

/** Changes nothing for a node that is not ShadyDOM's. */
export function fitToShadyDom(page: Page): void {
  const { listen, observe } = page;
  page.listen = (top, type, listener, passive) => {
    if (!isShady(top)) return listen(top, type, listener, passive);
    const stop = listenBy(SHADY, top, type, listener, passive);
    const host = hostOf(top);
    // It leaves a note on the listener, unless the polyfill has taken its place.
    return host && Object.keys(listener).length ? mendRootListener(top, host, type, stop) : stop;
  };
  // The engine cannot observe a root of ShadyDOM's, whose nodes it has under the host.
  page.observe = (top, onChange) =>
    observe((isShady(top) && (hostOf(top) as Node)) || top, onChange);
}
