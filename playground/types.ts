// What the page and its two frames say to each other. Nodes go by name, as each frame has its own.

/** An event to dispatch. */
export interface Plan {
  target: string;
  related: string[];
  bubbles: boolean;
  composed: boolean;
}

/** What one listener saw. */
export interface Sighting {
  name: string;
  capture: boolean;
  order: number;
  phase: string;
  target: string;
  related: string[];
  /** The first item of `composedPath()`. */
  start: string;
}

/** What became of a plan in one frame. */
export interface Outcome {
  sightings: Sighting[];
  /** What the frame could not carry out, each to follow "Without the polyfill, ". */
  notGiven: string[];
}

/** Where an event went, target first, and the node that it was kept from. */
export interface Route {
  path: string[];
  cutBefore: string | undefined;
}

export type Kind = 'global' | 'button' | 'host' | 'open' | 'closed' | 'slot';

/** An event target, and the box that draws it. */
export interface Entry {
  name: string;
  kind: Kind;
  target: EventTarget;
  box: HTMLElement;
  /** The number of boxes around this one. */
  depth: number;
  /** For a shadow root, the name of its host. */
  host?: string;
}

export type RealEventListener = (type: string, sightings: Sighting[]) => void;

/** The trees in one frame. */
export interface Stage {
  /** The nodes that have listeners. */
  entries: Entry[];
  /** Also finds the elements that only draw those nodes. */
  entryNamed(name: string): Entry;
  /** The box that has the focus, even in a closed tree. */
  focusedBox(): Element | null;
  dispatch(plan: Plan): Outcome;
  onRealEvent(listener: RealEventListener): void;
}

export interface Diagnosis {
  name: string;
  description: string;
  status: 'absent' | 'present' | 'repaired' | 'unrepairable';
}

declare global {
  interface Window {
    Stage?: Stage;
    /** The scripts of a frame that did not arrive. */
    missingFiles?: string[];
    ShadyDOM?: { force?: boolean; inUse?: boolean; flush?(): void };
    /** The part of the built script that is used here. The bare frame has none. */
    ShadowRetarget?: {
      diagnose(): Diagnosis[];
      setRelatedTargets(event: Event, targets: EventTarget[]): Event;
    };
  }
  interface Event {
    readonly relatedTargets?: readonly (EventTarget | null)[];
  }
}
