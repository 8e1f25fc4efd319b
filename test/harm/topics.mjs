// Everyday behaviour of pages, by topic and title. A behaviour has:
//
//   run       takes the page of `record.mjs`, and `done` if it ends later; it logs what it sees
//   needs     takes a window and the setup, and says whether the DOM can run it without the polyfill
//   repair    `{ of, gives }`: if one of the defects `of` is repaired, the log may become `gives`
import { wrongArguments } from './arguments.mjs';
import { errors } from './errors.mjs';
import { eventObjects } from './event-objects.mjs';
import { focus } from './focus.mjs';
import { forms } from './forms.mjs';
import { handlers } from './handlers.mjs';
import { listeners } from './listeners.mjs';
import { loading } from './loading.mjs';
import { otherTargets } from './other-targets.mjs';
import { shadowTrees } from './shadow-trees.mjs';
import { unusual } from './unusual.mjs';

// The first behaviour of `loading` has to start while the page loads.
export const topics = {
  loading,
  focus,
  forms,
  errors,
  handlers,
  listeners,
  'event objects': eventObjects,
  'other targets': otherTargets,
  'wrong arguments': wrongArguments,
  'shadow trees': shadowTrees,
  'unusual things': unusual,
};
