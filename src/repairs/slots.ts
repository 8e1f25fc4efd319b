import type { Repair } from './repair';

export const slots: Repair = {
  name: 'slots',
  description: 'Slots do not report their nodes, or signal their changes, as they should.',
};
