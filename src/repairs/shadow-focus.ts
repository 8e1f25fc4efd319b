import type { Repair } from './repair';

export const shadowFocus: Repair = {
  name: 'shadow-focus',
  description: 'Focus does not follow shadow trees.',
};
