// WebKit 538 visits only the target of a detached tree. The parents' listeners get stand-ins there.
import { isNode } from '../core/dom';
import type { Repair } from '../doms/adapter';
import { last } from '../support/arrays';
import { child, element, isHeardAt, plainEvent } from './lab';

export const detachedPath: Repair = {
  probe(lab) {
    const parent = element(lab);
    return !isHeardAt(lab, parent, child(lab, parent), plainEvent(lab));
  },
  configure({ delivery, dom }) {
    delivery.skips.push(({ origin, path }, { node }) => {
      const top = last(path!)!.node;
      const isConnected = !isNode(top) || !!dom.windowOf(top);
      return !isConnected && node !== origin;
    });
  },
  needsGetters: true,
};
