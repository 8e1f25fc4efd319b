// The defects that lie in happy-dom's own members. Each has a folder here.
import type { Win } from '../../core/dom';
import type { Repairs } from '../adapter';
import { defaultActions, inputEvent } from './activation/probes';
import { callbacksRepair } from './callbacks';
import { focusRepair } from './focus';
import type { Keys } from './internals';
import { slotsRepair } from './slots';

export const happyRepairs = (global: Win, keys: Keys): Repairs => ({
  slots: slotsRepair(global, keys),
  'callback-order': callbacksRepair(global, keys),
  'shadow-focus': focusRepair(global, keys),
  'default-actions': defaultActions(global),
  'input-event': inputEvent(global, keys),
});
