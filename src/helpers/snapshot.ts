import type { Targets } from '../core/scopes';
import { isEvent } from '../support/arguments';
import { has } from '../support/objects';
import { correct, type Answers } from './corrections';
import { readEvent, targetOf } from './read-event';
import type { Reader } from './reader';

/** An event as one listener saw it. */
export interface Snapshot {
  readonly target: EventTarget | null;
  readonly currentTarget: EventTarget | null;
  readonly eventPhase: number;
  readonly relatedTarget: EventTarget | null;
  readonly relatedTargets: readonly (EventTarget | null)[];
  /** What `composedPath()` gave. */
  readonly path: readonly EventTarget[];
}

/** The lists of related targets, before any retargeting. */
export interface Lists {
  givenList(event: Event): Targets<EventTarget> | undefined;
  defaultList(event: Event): Targets<EventTarget>;
}

export const takeSnapshot = (reader: Reader, event: Event, lists: Lists): Snapshot =>
  readEvent(reader, event, (path) => {
    const answers: Answers = {
      target: targetOf(reader, event),
      currentTarget: event.currentTarget,
      eventPhase: event.eventPhase,
      relatedTarget: (event as MouseEvent).relatedTarget || null,
      relatedTargets: event.relatedTargets || lists.defaultList(event),
      path,
    };
    // With a method of its own, it has been lent the right answers, or is the page's to answer for.
    if (isEvent(event) && !has(event, 'composedPath')) {
      correct({ reader, event, list: lists.givenList(event), answers });
    }
    Object.freeze(answers.path);
    return Object.freeze(answers);
  });
