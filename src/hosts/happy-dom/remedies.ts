// The defects that lie in happy-dom's own members. Each has a folder here.
import type { Win } from '../../core/host';
import type { Remedies } from '../adapter';
import { callbacksRemedy } from './callbacks';
import { focusRemedy } from './focus';
import type { Keys } from './internals';
import { slotsRemedy } from './slots';

export const happyRemedies = (global: Win, keys: Keys): Remedies => ({
  slots: slotsRemedy(global, keys),
  'callback-order': callbacksRemedy(global, keys),
  'shadow-focus': focusRemedy(global, keys),
});
