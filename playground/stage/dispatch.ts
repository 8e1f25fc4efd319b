// Turns a plan into an event in this frame.
import type { Outcome, Plan } from '../types';
import { entryNamed } from './entries';
import { OWN_TYPE, sightingsOf } from './recorder';

/** The one related target that the engine takes. To it, a root of ShadyDOM's is no node. */
function relatedTargetOf({ related: [first] }: Plan): string | undefined {
  return first && window.ShadyDOM && entryNamed(first).host ? undefined : first;
}

function createEvent(plan: Plan): Event {
  const init: MouseEventInit = { bubbles: plan.bubbles, composed: plan.composed };
  const first = relatedTargetOf(plan);
  if (first) init.relatedTarget = entryNamed(first).target;
  const event = new MouseEvent(OWN_TYPE, init);
  const targets = plan.related.map((name) => entryNamed(name).target);
  window.ShadowRetarget?.setRelatedTargets(event, targets);
  return event;
}

function relatedNotGiven(plan: Plan): string[] {
  const [first, ...rest] = plan.related;
  const sentences: string[] = [];
  if (rest.length) {
    sentences.push(
      `an event has only one related target, so that side was not given ${rest.join(', ')}.`,
    );
  }
  if (first !== relatedTargetOf(plan)) {
    sentences.push(
      `a root of ShadyDOM's cannot be a related target, so that side was not given ${first}.`,
    );
  }
  return sentences;
}

export function dispatch(plan: Plan): Outcome {
  const event = createEvent(plan);
  const sightings = sightingsOf(event);
  try {
    entryNamed(plan.target).target.dispatchEvent(event);
  } catch (error) {
    if (window.ShadowRetarget) throw error;
    const reason = `dispatchEvent() throws at ${plan.target}, so that side was given no event.`;
    return { sightings, notGiven: [reason] };
  }
  return { sightings, notGiven: window.ShadowRetarget ? [] : relatedNotGiven(plan) };
}
