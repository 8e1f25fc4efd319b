import type { Repair } from './repair';

export const callbackOrder: Repair = {
  name: 'callback-order',
  description: 'The callbacks of custom elements run at the wrong time.',
};
