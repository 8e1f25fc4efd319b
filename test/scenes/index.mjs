// The scenes, by the defect that they show.
import { DEFAULT_ACTIONS } from './default-actions.mjs';
import { INPUT_EVENT } from './input-event.mjs';
import { SHADOW_FOCUS } from './shadow-focus.mjs';
import { SLOTS } from './slots.mjs';

export { stage } from './stage.mjs';

export const SCENES = {
  'default-actions': DEFAULT_ACTIONS,
  slots: SLOTS,
  'shadow-focus': SHADOW_FOCUS,
  'input-event': INPUT_EVENT,
};
