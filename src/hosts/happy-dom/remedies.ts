// The defects that lie in happy-dom's own members. Each has a folder here.
import type { Win } from '../../core/host';
import type { Remedies } from '../adapter';
import { focusRemedy } from './focus';
import type { Keys } from './internals';

export const happyRemedies = (global: Win, keys: Keys): Remedies => ({
  'shadow-focus': focusRemedy(global, keys),
});
