// WebKit 538 has an event's members on the event itself, where nothing can replace them.
import { plainEvent } from './lab';
import type { Repair } from './repair';

export const fixedProperties: Repair = {
  name: 'fixed-properties',
  description: 'The properties of an event cannot be replaced.',
  probe: (lab) =>
    Object.getOwnPropertyDescriptor(plainEvent(lab), 'target')?.configurable === false,
  configure({ delivery }) {
    delivery.hasFixedGetters = true;
  },
  needsGetters: true,
  // Shadow trees in script are all retargeting, which takes getters.
  blocks: (other, host) => !!other.needsGetters || !!host.emulation,
};
