// WebKit ends the path at the document. The window's listeners get stand-ins there.
import { isNode } from '../core/host';
import type { Repair } from '../hosts/adapter';
import { attempt } from '../support/objects';
import type { Dispatch } from '../views/dispatch';
import { isHeardAt, relatedEvent } from './lab';

function isOwnRelatedTarget({ realm: { host }, event, origin }: Dispatch): boolean {
  const related = host.events.relatedTarget(event);
  return !!related && host.outermost(related) === host.outermost(origin);
}

export const windowInPath: Repair = {
  probe(lab) {
    const { window } = lab;
    const event = attempt(() => relatedEvent(lab, window.document));
    return !!event && !isHeardAt(lab, window, window.document, event);
  },
  configure({ views, listeners, delivery, host }) {
    listeners.wrap.push((target, capture) => capture || !isNode(target));
    views.follow.push((dispatch) => !dispatch.isFired && isOwnRelatedTarget(dispatch));
    delivery.skips.push(
      (dispatch, { node }) =>
        node === host.window && dispatch.origin !== host.window && isOwnRelatedTarget(dispatch),
    );
  },
};
