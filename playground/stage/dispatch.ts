// Turns a plan into an event in this frame.
import type { Plan, Sighting } from '../types';
import { entryNamed } from './entries';
import { OWN_TYPE, sightingsOf } from './recorder';

function createEvent({ related, bubbles, composed }: Plan): Event {
  const entries = related.map(entryNamed);
  const first = entries[0];
  const init: MouseEventInit = { bubbles, composed };
  // To the engine, a root of ShadyDOM's is no node.
  if (first && !(window.ShadyDOM && first.host)) init.relatedTarget = first.target;
  const event = new MouseEvent(OWN_TYPE, init);
  const targets = entries.map(({ target }) => target);
  window.ShadowRetarget?.setRelatedTargets(event, targets);
  return event;
}

export function dispatch(plan: Plan): Sighting[] {
  let sightings: Sighting[] = [];
  try {
    const event = createEvent(plan);
    sightings = sightingsOf(event);
    entryNamed(plan.target).target.dispatchEvent(event);
  } catch (error) {
    // ShadyDOM alone cannot dispatch at every target, and the empty column shows that.
    if (window.ShadowRetarget) throw error;
  }
  return sightings;
}
