// These two stand for a DOM that no host recognises. No probe runs there, so they are absent wherever
// one does. `install/survey.ts` reports them.
import type { Repair } from './repair';

export const unknownShadowDom: Repair = {
  name: 'unknown-shadow-dom',
  description: 'An unknown library emulates shadow trees.',
};

export const unknownDom: Repair = {
  name: 'unknown-dom',
  description: 'The DOM is not one that can be patched safely.',
};
