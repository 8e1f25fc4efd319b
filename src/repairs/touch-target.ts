import { PRIVATE_TYPE } from '../core/dom';
import type { Repair } from '../doms/adapter';
import { attempt } from '../support/objects';
import { element, seenAt } from './lab';

export const touchTarget: Repair = {
  probe(lab) {
    const { window } = lab;
    const target = lab.shadowChild?.(element(lab));
    const create = (inner: EventTarget): TouchEvent =>
      new window.TouchEvent(PRIVATE_TYPE, {
        touches: [new window.Touch({ identifier: 1, target: inner })],
      });
    // Where no script can make a touch, none can be in the wrong.
    const event = target && attempt(() => create(target));
    return (
      !!event &&
      seenAt(lab, window, window.document, event, () => event.touches[0]!.target) === target
    );
  },
  configure({ views, dom }) {
    views.retargetsTouches = true;
    views.follow.push(({ event, isFired }) => !isFired && dom.events.touches(event).length > 0);
  },
};
