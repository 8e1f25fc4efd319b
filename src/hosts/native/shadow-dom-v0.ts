// Old Chromium also has the first draft of Shadow DOM, which Polymer 1 runs on. Its rules differ from
// the Standard's, so an event whose path touches such a tree goes exactly as it would without us.
import { ancestorsOf } from '../../core/ancestors';
import { PRIVATE_TYPE, type Host } from '../../core/host';
import type { Realm } from '../../delivery/types';
import { toArray } from '../../support/arrays';
import { attempt, getterOf } from '../../support/objects';
import { weakMap } from '../../support/weak-map';
import type { Dispatch } from '../../views/dispatch';
import type { Installing } from '../adapter';
import { hostOf } from './ancestry';

/** The realms whose pages have been seen to use it. */
const inUse = /* @__PURE__ */ weakMap<Realm, boolean>();
const versions = /* @__PURE__ */ weakMap<EventTarget, 0 | 1>();

/** No member tells the two apart, but only the old kind lets an event out that is not composed. */
function isV0({ own, events }: Host, root: ShadowRoot): boolean {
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

function hostsV0(host: Host, node: EventTarget): boolean {
  const root = (node as Element).shadowRoot;
  return !!root && !!hostOf(root) && isV0(host, root);
}

function containsV0(host: Host, tree: ParentNode): boolean {
  return toArray(tree.querySelectorAll('*')).some(
    (element) =>
      !!element.shadowRoot && (hostsV0(host, element) || containsV0(host, element.shadowRoot)),
  );
}

export function leaveV0Alone(realm: Realm): void {
  const { host, views } = realm;
  const { window } = host;
  if (!('createShadowRoot' in window.Element.prototype)) return;
  inUse.set(realm, containsV0(host, window.document));
  const enginePath = getterOf<Event, EventTarget[]>(window.Event.prototype, 'path');

  const pathOf = ({ event, origin, isFired }: Dispatch): EventTarget[] =>
    isFired && enginePath ? enginePath.call(event) : ancestorsOf(host, origin);
  // Without our patch, nothing tells us of the first such tree.
  const mayBeInUse = (): boolean => inUse.get(realm) || !realm.isInstalled;

  views.leaveAlone.push(
    (dispatch) =>
      mayBeInUse() &&
      pathOf(dispatch)
        .concat(ancestorsOf(host, dispatch.relatedTarget))
        .some((node) => hostsV0(host, node)),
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
