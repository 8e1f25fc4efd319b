import type { Repair } from './repair';

export const inputEvent: Repair = {
  name: 'input-event',
  description: 'Only typing fires a composed input event.',
};
