// WebKit 538 has an event's members on the event itself, where nothing can replace them.
import type { Repair } from '../doms/adapter';
import { plainEvent } from './lab';

export const fixedProperties: Repair = {
  probe: (lab) =>
    Object.getOwnPropertyDescriptor(plainEvent(lab), 'target')?.configurable === false,
  configure({ delivery }) {
    delivery.hasFixedGetters = true;
  },
  needsGetters: true,
  // Shadow trees in script are all retargeting, which takes getters.
  blocks: (other, dom) => !!other.needsGetters || !!dom.emulation,
};
