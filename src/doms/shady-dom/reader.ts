// What the helpers need to know of ShadyDOM's events, when the polyfill has not taken over from it.
import { isNode } from '../../core/dom';
import type { Original } from '../../helpers/types';
import { isEvent } from '../../support/arguments';
import { includes } from '../../support/arrays';
import { getterOf, prototypeOf } from '../../support/objects';
import { hostOf } from '../native/ancestry';
import { SHADY } from './internals';
import { rootOf } from './trees';

/** Its listeners slip a prototype under an event, and note the targets that it had. */
interface ShadyEvent extends Event {
  relatedTarget?: EventTarget | null;
  __shady_sourceProto?: Event;
  __target?: EventTarget;
  __relatedTarget?: EventTarget | null;
}

/**
 * For a listener of a root or a slot, it puts that node and a phase on the event. It forgets to take
 * them back if it skips the listener, or if that throws.
 */
function isLeftOver(event: Event, engineNode: EventTarget | null, isByShady: boolean): boolean {
  const node = event.currentTarget as Node;
  if (node === engineNode) return false;
  if (!includes(event.composedPath(), node)) return true;
  if (isByShady) return false;
  const host = hostOf(rootOf(node));
  return (
    !engineNode ||
    (!!host && host !== engineNode && !(isNode(engineNode) && rootOf(engineNode) === rootOf(node)))
  );
}

export function shadyOriginal(event: ShadyEvent): Original | undefined {
  const unpatched = event.__shady_sourceProto || (prototypeOf(event) as Event);
  const fromEngine = <Value>(name: string): Value =>
    getterOf<Event, Value>(unpatched, name)?.call(event) as Value;
  // Every version of the polyfill gives the engine's prototype a `__target`.
  if (!isEvent(event) || '__target' in unpatched) return undefined;
  // It dispatches focus by itself, and events outside the document. Only then is this member listed.
  const isByShady = event.propertyIsEnumerable('currentTarget');
  const engineNode = fromEngine<EventTarget | null>('currentTarget');
  const engineTarget = fromEngine<EventTarget | null>('target');
  const target = (isByShady && !engineNode && event.__target) || engineTarget || event.__target;
  if (engineNode === undefined || !target || !(SHADY + 'addEventListener' in target))
    return undefined;
  // Old Chromium goes on naming the window after dispatch, which ShadyDOM takes for a phase.
  const enginePhase = fromEngine<number>('eventPhase');
  const isWrong = isLeftOver(event, engineNode, isByShady);
  return {
    target,
    relatedTarget: event.__relatedTarget || event.relatedTarget,
    currentTarget: isWrong ? (isByShady ? null : engineNode) : event.currentTarget,
    eventPhase: isByShady || (enginePhase && !isWrong) ? event.eventPhase : enginePhase,
    composed: event.composed && !endsBySource(event),
    way: unpatched.composedPath?.call(event),
  };
}

/** Chromium marks these as composed, and then ends their path by a tree that ShadyDOM hides from it. */
export const endsBySource = (event: Event): boolean =>
  event.isTrusted && ('submitter' in prototypeOf(event)! || 'source' in prototypeOf(event)!);
