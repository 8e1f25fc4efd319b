// Old Chromium also has the first draft of Shadow DOM, which Polymer 1 runs on. Its rules differ from
// the Standard's, so an event whose path touches such a tree goes exactly as it would without us.
import { ancestorsOf } from '../../core/ancestors';
import { PRIVATE_TYPE, type Dom } from '../../core/dom';
import { isPonyfill } from '../../core/ponyfill-realm';
import type { Dispatch, Realm } from '../../core/records';
import { toArray } from '../../support/arrays';
import { attempt, getterOf } from '../../support/objects';
import { weakMap } from '../../support/weak-map';
import type { Installing } from '../adapter';
import { hostOf } from './ancestry';

/** The realms whose pages have been seen to use it. */
const inUse = /* @__PURE__ */ weakMap<Realm, boolean>();
const versions = /* @__PURE__ */ weakMap<EventTarget, 0 | 1>();

/** No member tells the two apart, but only the old kind lets an event out that is not composed. */
function isV0({ own, events }: Dom, root: ShadowRoot): boolean {
  if (versions.get(root) === undefined) {
    const hear = (): void => versions.set(root, 0);
    versions.set(root, 1);
    own.addEventListener(root.host, PRIVATE_TYPE, hear, false);
    // It may be a root of an emulation that has loaded since.
    attempt(() => own.dispatchEvent(root, events.createPrivate()));
    own.removeEventListener(root.host, PRIVATE_TYPE, hear, false);
  }
  return versions.get(root) === 0;
}

function hostsV0(dom: Dom, node: EventTarget): boolean {
  const root = (node as Element).shadowRoot;
  return !!root && !!hostOf(root) && isV0(dom, root);
}

function containsV0(dom: Dom, tree: ParentNode): boolean {
  return toArray(tree.querySelectorAll('*')).some(
    (element) =>
      !!element.shadowRoot && (hostsV0(dom, element) || containsV0(dom, element.shadowRoot)),
  );
}

export function leaveV0Alone(realm: Realm): void {
  const { dom, views } = realm;
  const { window } = dom;
  if (!('createShadowRoot' in window.Element.prototype)) return;
  inUse.set(realm, containsV0(dom, window.document));
  const enginePath = getterOf<Event, EventTarget[]>(window.Event.prototype, 'path');

  const pathOf = ({ event, origin, isFired }: Dispatch): EventTarget[] =>
    isFired && enginePath ? enginePath.call(event) : ancestorsOf(dom, origin);
  // Without our patch, nothing tells us of the first such tree.
  const mayBeInUse = (): boolean => inUse.get(realm) || isPonyfill(realm);

  views.leaveAlone.push(
    (dispatch) =>
      mayBeInUse() &&
      pathOf(dispatch)
        .concat(ancestorsOf(dom, dispatch.relatedTarget))
        .some((node) => hostsV0(dom, node)),
  );
}

export function patchCreateShadowRoot({ patcher, realm, global }: Installing): void {
  if (inUse.get(realm) === undefined) return;
  patcher.method<(this: Element) => ShadowRoot>(
    global.Element.prototype,
    'createShadowRoot',
    (original) =>
      function () {
        const root = original.call(this);
        versions.set(root, 0);
        inUse.set(realm, true);
        return root;
      },
  );
}
