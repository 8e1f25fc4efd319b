import { install } from './install';

declare global {
  interface Event {
    /** The related targets, each as the current target may see it. Not in the DOM Standard. */
    readonly relatedTargets: readonly (EventTarget | null)[];
  }
}

install();
