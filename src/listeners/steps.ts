// The steps of a followed dispatch, and which of them the engine gives by itself. A path of n items
// has 2n steps: capture from the outermost item inward, and then bubble outward.
import { isAtTarget } from '../core/event-path';
import { createText } from '../support/create';
import type { Dispatch, Item } from '../views/dispatch';
import type { Realm } from './types';

export interface Steps {
  readonly path: Item[];
  readonly bubbles: boolean;
  /** For each item, whether the engine visits it. */
  readonly visited: boolean[];
  /** What the engine dispatches at. If it can visit no item, that is a node of our own. */
  readonly engineTarget: EventTarget;
  /** Whether the engine knows of hosts, and so gives each of them an event that does not bubble. */
  readonly visitsHosts: boolean;
}

function findVisited(realm: Realm, dispatch: Dispatch, path: Item[]): boolean[] {
  const { emulation } = realm.host;
  if (!emulation) {
    return path.map((item) => !realm.listeners.engineSkips.some((skips) => skips(dispatch, item)));
  }
  let next: EventTarget | null | undefined;
  return path.map(({ node }) => {
    const isVisited = next === undefined ? !emulation.isVirtual(node) : node === next;
    if (isVisited) next = emulation.engineParent(node);
    return isVisited;
  });
}

export function stepsOf(realm: Realm, dispatch: Dispatch): Steps {
  const path = dispatch.path!;
  const visited = findVisited(realm, dispatch, path);
  const first = visited.indexOf(true);
  return {
    path,
    bubbles: dispatch.event.bubbles,
    visited,
    engineTarget: first < 0 ? createText(realm.host.window.document) : path[first]!.node,
    visitsHosts: !realm.host.emulation,
  };
}

export const isCapturing = ({ path }: Steps, step: number): boolean => step < path.length;

export const indexAt = ({ path }: Steps, step: number): number =>
  step < path.length ? path.length - 1 - step : step - path.length;

export const stepAt = ({ path }: Steps, index: number, capture: boolean): number =>
  capture ? path.length - 1 - index : path.length + index;

export const itemAt = (steps: Steps, step: number): Item => steps.path[indexAt(steps, step)]!;

/** Whether the Standard calls listeners in this step. */
export const isDue = (steps: Steps, step: number): boolean =>
  steps.bubbles || isCapturing(steps, step) || isAtTarget(itemAt(steps, step));

export function isGiven(steps: Steps, step: number): boolean {
  if (!steps.visited[indexAt(steps, step)] || !isDue(steps, step)) return false;
  return (
    steps.bubbles ||
    steps.visitsHosts ||
    isCapturing(steps, step) ||
    itemAt(steps, step).node === steps.engineTarget
  );
}

/** The nearest step that the engine gives, from `start` on in the direction of `by`, or -1. */
export function nearestGiven(steps: Steps, start: number, by: 1 | -1): number {
  for (let step = start; step >= 0 && step < 2 * steps.path.length; step += by) {
    if (isGiven(steps, step)) return step;
  }
  return -1;
}
