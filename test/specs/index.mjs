import './tables.mjs';
import './closest-target.mjs';
import './listen-inside.mjs';
import './lists.mjs';
import './needed.mjs';
import './ponyfill.mjs';
import './random.mjs';
import { setup } from './context.mjs';
import { describeEvents } from './events.mjs';
import { describePageMembers } from './page-members.mjs';
import { describeUnchanged } from './unchanged.mjs';
import { describeUntouched } from './untouched.mjs';

if (setup.ponyfill) {
  describeUntouched();
} else {
  describeUnchanged();
  describePageMembers();
  describeEvents();
}
