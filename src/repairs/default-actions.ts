import type { Repair } from './repair';

export const defaultActions: Repair = {
  name: 'default-actions',
  description: 'Forms and labels act on controls in other trees.',
};
