import type { Win } from '../../../core/host';
import type { Remedy } from '../../adapter';
import type { Keys } from '../internals';

export const focusRemedy: (global: Win, keys: Keys) => Remedy | undefined = () => undefined;
