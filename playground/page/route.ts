// Works out, from what the listeners saw, what an event was and where it went.
import { find, last } from '../support';
import type { Plan, Route, Sighting, Stage } from '../types';

/** Capture listeners hear every event, outermost first, whether or not it bubbles. */
function captures(sightings: Sighting[]): Sighting[] {
  return sightings.filter(({ capture }) => capture);
}

export function routeOf(stage: Stage, plan: Plan, sightings: Sighting[]): Route {
  const path = captures(sightings)
    .map(({ name }) => name)
    .reverse();
  const end = last(path);
  return { path, cutBefore: end ? stage.entryNamed(end).host : plan.target };
}

/** The plan that replays a real event. */
export function planOf(stage: Stage, sightings: Sighting[]): Plan | undefined {
  const heard = captures(sightings);
  const depthOf = ([name]: string[]) => (name ? stage.entryNamed(name).depth : -1);
  // The innermost listener knows the target, and the innermost tree the related target.
  const target = last(heard)?.target;
  const related = heard.reduce<string[]>(
    (found, seen) => (depthOf(seen.related) > depthOf(found) ? seen.related : found),
    [],
  );
  if (!target) return undefined;
  return { target, related: related.filter(Boolean), bubbles: true, composed: true };
}

/** Says what the target is, where it is not a node that the drawing names. */
export function explainTarget(stage: Stage, { target }: Plan): string {
  const { box } = stage.entryNamed(target);
  const drawn = find(stage.entries, (entry) => entry.box === box && entry.name !== target);
  return drawn ? `That is the div that draws ${drawn.name}, not ${drawn.name} itself.` : '';
}

export function explain(plan: Plan, { path, cutBefore }: Route): string {
  if (!path.length) {
    return `Not dispatched: a related target is inside ${plan.target}, the target itself.`;
  }
  if (!cutBefore) return `The path reaches the ${last(path)}.`;
  const why = plan.composed
    ? `a related target is at or inside ${cutBefore}, so from outside nothing has moved`
    : 'the event is not composed';
  return `The path is cut before ${cutBefore}, because ${why}.`;
}
