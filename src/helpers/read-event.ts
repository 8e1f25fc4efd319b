// What every reader of an event begins with: the path that the running listener should see.
import { rootsAround } from '../core/ancestors';
import { NONE } from '../core/host';
import { check, isEvent } from '../support/arguments';
import { includes, last } from '../support/arrays';
import { attempt, has } from '../support/objects';
import { weakMap } from '../support/weak-map';
import type { Original, Reader } from './reader';
import { traceRoute, visibleNodes, type Route } from './route';

/** An event, or a wrapper such as React's synthetic events. */
export type EventLike = Event | { readonly nativeEvent: Event };

export function nativeEventOf(event: EventLike): Event {
  check(!!attempt(() => 'target' in event), 'event', 'an Event');
  return (event as { nativeEvent?: Event }).nativeEvent || (event as Event);
}

/** Gives an event members that answer rightly, if it knows better, and returns what takes them back. */
type Lender = (event: Event) => (() => void) | undefined;

let lend: Lender | undefined;

/** The ponyfill's methods know their own dispatches. A bundle without them does not pay for that. */
export function setLender(lender: Lender): void {
  lend = lender;
}

/** Undefined unless the event is in flight, and its answers are left to a DOM that has them wrong. */
export function originalOf(reader: Reader, event: Event): Original | undefined {
  // A method on the event itself has been lent, or is the page's.
  const isUnaided = event.eventPhase && event.currentTarget && !has(event, 'composedPath');
  return isUnaided && isEvent(event) ? reader.originalOf(event) : undefined;
}

/** Kept from the first reading, as the Standard fixes the path before listeners change the tree. */
const routes = /* @__PURE__ */ weakMap<Event, Route>();

function pathOf(reader: Reader, event: Event): EventTarget[] {
  const original = originalOf(reader, event);
  if (original) {
    let route = routes.get(event);
    if (!route || route.nodes[0] !== original.target) {
      route = traceRoute(reader, event, original);
      routes.set(event, route);
    }
    // It may have been too late: the tree has changed, and the DOM's own path is the best there is.
    if (includes(route.nodes, event.currentTarget))
      return visibleNodes(route, event.currentTarget!);
  }
  // Some DOMs keep the path after dispatch.
  return (event.eventPhase !== NONE && attempt(() => event.composedPath().slice())) || [];
}

/** Such a DOM also ends a dispatch with the wrong target. If we saw the way, we know the Standard's. */
export function targetOf(reader: Reader, event: Event): EventTarget | null {
  const { target } = event;
  const nodes = event.eventPhase === NONE && routes.get(event)?.nodes;
  if (!nodes || (target && !includes(nodes, target))) return target;
  if (reader.hostOf(last(nodes)!)) return null;
  const outermost = last(rootsAround(reader, nodes[0]!));
  return outermost ? reader.hostOf(outermost) : nodes[0]!;
}

/** Calls `answer` with the path, while the event shows the best answers that there are. */
export function readEvent<T>(reader: Reader, event: Event, answer: (path: EventTarget[]) => T): T {
  const takeBack = lend && lend(event);
  try {
    return answer(pathOf(reader, event));
  } finally {
    if (takeBack) takeBack();
  }
}
