// The steps of a dispatch, and which of them the engine gives by itself. A path of n items has 2n
// steps: capture from the outermost item inward, and then the other listeners outward.
import { endsEarly, isAtTarget } from '../core/event-path';
import { AT_TARGET, BUBBLING_PHASE, CAPTURING_PHASE, NONE } from '../core/dom';
import type { Delivery, Dispatch, Item, Realm } from '../core/records';
import { createText } from '../support/create';
import { indexOfItem } from '../views/follow';

/** The capture step of `above`. */
export const ABOVE = -1;
/** Earlier than any step, and what a search gives that finds none. */
export const NO_STEP = -2;

/** Whether the engine may take the event to nodes beyond the end of our path. */
export const mayOvershoot = (dispatch: Dispatch): boolean =>
  dispatch.overrules === 'all' &&
  (endsEarly(dispatch.path!) || !!dispatch.delivery?.hasCalledAhead);

function findVisited(delivery: Delivery): boolean[] {
  const { path, realm } = delivery;
  const { emulation } = realm.dom;
  const { skips } = realm.delivery;
  const isSkipped = (item: Item): boolean =>
    skips.length > 0 && skips.some((test) => test(delivery.dispatch, item));
  if (!emulation) return path.map((item) => !isSkipped(item));
  let next: EventTarget | null | undefined;
  return path.map((item) => {
    const isOnWay = next === undefined ? !emulation.isVirtual(item.node) : item.node === next;
    if (isOnWay) next = emulation.engineParent(item.node);
    return isOnWay && !isSkipped(item);
  });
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
  const index = indexOfItem(delivery.dispatch, node);
  if (index < 0) return NO_STEP;
  return capture ? length - 1 - index : length + index;
}

export function capturesLateAt({ delivery }: Realm, target: EventTarget): boolean {
  for (const test of delivery.capturesLateAt) if (test(target)) return true;
  return false;
}

/** Whether the Standard calls listeners in this step. */
export const isDue = (delivery: Delivery, step: number): boolean =>
  delivery.dispatch.bubbles ||
  isCapturing(delivery, step) ||
  isAtTarget(delivery.path[indexAt(delivery, step)]!);

function findGiven(delivery: Delivery, step: number): boolean {
  const { path, realm, engineTarget } = delivery;
  const { bubbles } = delivery.dispatch;
  const item = path[indexAt(delivery, step)]!;
  const isTarget = item.node === engineTarget;
  // An engine treats the host of an emulated root like any other node.
  const { emulation } = realm.dom;
  const isRootEngines =
    !emulation || (!emulation.ignoresHosts && !!delivery.visited[indexAt(delivery, step) - 1]);
  const isHost = !isTarget && isAtTarget(item) && isRootEngines;
  if (!isCapturing(delivery, step)) return bubbles || isHost || (isTarget && isAtTarget(item));
  if (isTarget) return !capturesLateAt(realm, engineTarget);
  return !isHost || !realm.delivery.capturesLateAtHosts;
}

/** Compares the path with the way that the engine takes. */
export function findSteps(delivery: Delivery): void {
  const { path, realm } = delivery;
  const { emulation, window } = realm.dom;
  const visited = findVisited(delivery);
  const innermost = visited.indexOf(true);
  if (innermost < 0) {
    delivery.engineTarget = createText(window.document);
    delivery.above = delivery.engineTarget;
  } else {
    delivery.engineTarget = path[innermost]!.node;
    delivery.above = emulation?.engineParent(path[visited.lastIndexOf(true)]!.node) || null;
  }
  delivery.visited = visited;
  delivery.given = [];
  for (let step = 0; step < 2 * path.length; step++) {
    delivery.given.push(isVisited(delivery, step) && findGiven(delivery, step));
  }
}

export const isGiven = ({ given, above }: Delivery, step: number): boolean =>
  step === ABOVE ? !!above : step < given.length && given[step]!;

/** The nearest step that the engine gives, from `start` on in the direction of `by`. */
export function nearestGiven(delivery: Delivery, start: number, by: 1 | -1): number {
  for (let step = start; step >= ABOVE && step <= delivery.given.length; step += by) {
    if (isGiven(delivery, step)) return step;
  }
  return NO_STEP;
}

/** The step that the engine is in. */
export function engineStep(delivery: Delivery): number {
  const { event, realm, above, dispatch, path } = delivery;
  const phase = realm.dom.events.eventPhase(event);
  if (phase === NONE) return NO_STEP;
  const node = realm.dom.events.currentTarget(event);
  if (node === above && phase !== BUBBLING_PHASE) return ABOVE;
  const capture = stepOf(delivery, node, true);
  if (phase === CAPTURING_PHASE) return capture;
  const mayBeCapturing = phase === AT_TARGET && node === dispatch.capturingAt;
  if (capture === NO_STEP) return mayBeCapturing ? NO_STEP : 2 * path.length;
  return mayBeCapturing && isGiven(delivery, capture) ? capture : stepOf(delivery, node, false);
}
