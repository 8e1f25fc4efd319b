// WebKit ends the path at the document. The window's listeners get stand-ins there.
import { isNode } from '../core/dom';
import type { Dispatch } from '../core/records';
import type { Repair } from '../doms/adapter';
import { attempt } from '../support/objects';
import { isHeardAt, relatedEvent } from './lab';

function isOwnRelatedTarget({ realm: { dom }, event, origin }: Dispatch): boolean {
  const related = dom.events.relatedTarget(event);
  return !!related && dom.outermost(related) === dom.outermost(origin);
}

export const windowInPath: Repair = {
  probe(lab) {
    const { window } = lab;
    const event = attempt(() => relatedEvent(lab, window.document));
    return !!event && !isHeardAt(lab, window, window.document, event);
  },
  configure({ views, listeners, delivery, dom }) {
    listeners.wrap.push((target, capture) => capture || !isNode(target));
    views.follow.push((dispatch) => !dispatch.isFired && isOwnRelatedTarget(dispatch));
    delivery.skips.push(
      (dispatch, { node }) =>
        node === dom.window && dispatch.origin !== dom.window && isOwnRelatedTarget(dispatch),
    );
  },
};
