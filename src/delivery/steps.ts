// The steps of a dispatch, and which of them the engine gives by itself. A path of n items has 2n
// steps: capture from the outermost item inward, and then the other listeners outward.
import { endsEarly, isAtTarget } from '../core/event-path';
import { AT_TARGET, BUBBLING_PHASE, CAPTURING_PHASE, NONE } from '../core/host';
import { createText } from '../support/create';
import { indexOfItem } from '../views/follow';
import type { Dispatch, Item } from '../views/types';
import type { Delivery, Realm } from './types';

/** The capture step of `above`. */
export const ABOVE = -1;
/** Earlier than any step, and what a search gives that finds none. */
export const NO_STEP = -2;

export const hasSteps = (dispatch: Dispatch): dispatch is Delivery =>
  !!(dispatch as Partial<Delivery>).visited;

/** Whether the engine may take the event to nodes beyond the end of our path. */
export const mayOvershoot = (dispatch: Dispatch): boolean =>
  dispatch.overrules === 'all' &&
  (endsEarly(dispatch.path!) || (hasSteps(dispatch) && dispatch.hasCalledAhead));

function findVisited(delivery: Delivery): boolean[] {
  const { path, realm } = delivery;
  const { emulation } = realm.host;
  if (!emulation) {
    return path.map((item) => !realm.delivery.skips.some((skips) => skips(delivery, item)));
  }
  let next: EventTarget | null | undefined;
  return path.map(({ node }) => {
    const isVisited = next === undefined ? !emulation.isVirtual(node) : node === next;
    if (isVisited) next = emulation.engineParent(node);
    return isVisited;
  });
}

/** Compares the path with the way that the engine takes. */
export function findSteps(delivery: Delivery): void {
  const { path, realm } = delivery;
  const visited = findVisited(delivery);
  const innermost = visited.indexOf(true);
  delivery.visited = visited;
  if (innermost < 0) {
    delivery.engineTarget = createText(realm.host.window.document);
    delivery.above = delivery.engineTarget;
  } else {
    const outermost = path[visited.lastIndexOf(true)]!.node;
    delivery.engineTarget = path[innermost]!.node;
    delivery.above = realm.host.emulation?.engineParent(outermost) || null;
  }
}

export const isCapturing = ({ path }: Delivery, step: number): boolean => step < path.length;

const indexAt = ({ path }: Delivery, step: number): number =>
  step < path.length ? path.length - 1 - step : step - path.length;

export const nodeAt = (delivery: Delivery, step: number): EventTarget =>
  step === ABOVE ? delivery.above! : delivery.path[indexAt(delivery, step)]!.node;

export const isVisited = (delivery: Delivery, step: number): boolean =>
  !!delivery.visited[indexAt(delivery, step)];

export function stepOf(delivery: Delivery, node: EventTarget | null, capture: boolean): number {
  const { length } = delivery.path;
  const index = indexOfItem(delivery, node);
  if (index < 0) return NO_STEP;
  return capture ? length - 1 - index : length + index;
}

export const capturesLateAt = ({ delivery }: Realm, target: EventTarget): boolean =>
  delivery.capturesLateAt.some((test) => test(target));

function capturesLate({ realm, engineTarget }: Delivery, item: Item): boolean {
  if (item.node === engineTarget) return capturesLateAt(realm, engineTarget);
  return realm.delivery.capturesLateAtHosts && isAtTarget(item);
}

/** Whether the Standard calls listeners in this step. */
export const isDue = (delivery: Delivery, step: number): boolean =>
  delivery.bubbles ||
  isCapturing(delivery, step) ||
  isAtTarget(delivery.path[indexAt(delivery, step)]!);

/** Whether the engine gives this step, and in time. */
export function isGiven(delivery: Delivery, step: number): boolean {
  if (step === ABOVE) return !!delivery.above;
  if (!isVisited(delivery, step)) return false;
  const item = delivery.path[indexAt(delivery, step)]!;
  if (isCapturing(delivery, step)) return !capturesLate(delivery, item);
  if (delivery.bubbles) return true;
  // An engine that knows nothing of hosts gives them no event that does not bubble.
  return (
    isAtTarget(item) && (!delivery.realm.host.emulation || item.node === delivery.engineTarget)
  );
}

/** The nearest step that the engine gives, from `start` on in the direction of `by`. */
export function nearestGiven(delivery: Delivery, start: number, by: 1 | -1): number {
  const end = 2 * delivery.path.length;
  for (
    let step = Math.min(start, end - (by < 0 ? 1 : 0));
    step >= ABOVE && step < end;
    step += by
  ) {
    if (isGiven(delivery, step)) return step;
  }
  return NO_STEP;
}

/** The step that the engine is in. */
export function engineStep(delivery: Delivery): number {
  const { event, realm, above, capturingAt, path } = delivery;
  const phase = realm.host.events.eventPhase(event);
  if (phase === NONE) return NO_STEP;
  const node = realm.host.events.currentTarget(event);
  if (node === above && phase !== BUBBLING_PHASE) return ABOVE;
  const capture = stepOf(delivery, node, true);
  if (phase === CAPTURING_PHASE) return capture;
  const mayBeCapturing = phase === AT_TARGET && node === capturingAt;
  if (capture === NO_STEP) return mayBeCapturing ? NO_STEP : 2 * path.length;
  return mayBeCapturing && isGiven(delivery, capture) ? capture : stepOf(delivery, node, false);
}
