import { SHADY } from '../hosts/ancestry';
import type { Member, Members } from '../support/members';
import type { Listener } from './listener-lists';

/**
 * ShadyDOM dispatches by itself at nodes that are not in the document, to its own lists. Unless the
 * polyfill has replaced its `dispatchEvent`, a wrapper must be on those too.
 */
export function listenAroundEngine(listener: Listener): void {
  const { realm, owner, eventType, options, wrapper } = listener;
  if (!realm.isVirtual) return;
  const kept = ((owner as Members).__handlers ||= {});
  const lists = (kept[eventType] ||= { capture: [], bubble: [] });
  const list: Member[] = lists[options.capture ? 'capture' : 'bubble'];
  // While the engine is dispatching, it is the one to call the wrapper.
  const mirror = (event: Members): unknown => event[SHADY + 'native_eventPhase'] || wrapper(event);
  list.push(mirror);
  listener.undos = [() => list.splice(list.indexOf(mirror), 1)];
}
