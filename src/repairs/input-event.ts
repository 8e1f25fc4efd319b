import type { Repair } from './repair';

export const inputEvent: Repair = {
  name: 'input-event',
  description: 'Some controls fire no input event, or one that is not composed.',
};
