// Old Chromium also has the first draft of Shadow DOM, which Polymer 1 runs on. Its rules differ from
// the Standard's, so an event whose path touches such a tree goes exactly as it would without us.
import { ancestorsOf } from '../../core/ancestors';
import { PRIVATE_TYPE, type Host } from '../../core/host';
import { unsort } from '../../listeners/arrange';
import { hidesLegacyType, watch } from '../../listeners/sentinels';
import type { Realm } from '../../listeners/types';
import { toArray } from '../../support/arrays';
import { getterOf } from '../../support/objects';
import { weakMap } from '../../support/weak-map';
import type { Dispatch } from '../../views/dispatch';
import type { Installing } from '../adapter';
import { hostOf } from './ancestry';

interface State {
  isInUse: boolean;
  /** The types that have had a list sorted. Their events must be met before they get to it. */
  sortedTypes: Record<string, boolean>;
}

const states = /* @__PURE__ */ weakMap<Realm, State>();
const versions = /* @__PURE__ */ weakMap<EventTarget, 0 | 1>();

/** No member tells the two apart, but only the old kind lets an event out that is not composed. */
function isV0({ window, engine }: Host, root: ShadowRoot): boolean {
  if (versions.get(root) === undefined) {
    const hear = (): void => versions.set(root, 0);
    versions.set(root, 1);
    engine.addEventListener(root.host, PRIVATE_TYPE, hear, false);
    engine.dispatchEvent(root, new window.Event(PRIVATE_TYPE));
    engine.removeEventListener(root.host, PRIVATE_TYPE, hear, false);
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

function watchType(realm: Realm, state: State, type: string): void {
  if (state.isInUse && !hidesLegacyType(type)) watch(realm, realm.host.window, type);
}

function noteUse(realm: Realm, state: State): void {
  if (state.isInUse) return;
  state.isInUse = true;
  Object.keys(state.sortedTypes).forEach((type) => watchType(realm, state, type));
}

export function leaveV0Alone(realm: Realm): void {
  const { host, views, listeners } = realm;
  const { window } = host;
  if (!('createShadowRoot' in window.Element.prototype)) return;
  const state: State = {
    isInUse: containsV0(host, window.document),
    sortedTypes: Object.create(null),
  };
  states.set(realm, state);
  const enginePath = getterOf<Event, EventTarget[]>(window.Event.prototype, 'path');

  const pathOf = ({ event, origin, isFired }: Dispatch): EventTarget[] =>
    isFired && enginePath ? enginePath.call(event) : ancestorsOf(host, origin);
  // Without our patch, nothing tells us of the first such tree.
  const mayBeInUse = (): boolean => state.isInUse || !realm.isInstalled;

  views.leaveAlone.push(
    (dispatch) =>
      mayBeInUse() &&
      pathOf(dispatch)
        .concat(ancestorsOf(host, dispatch.relatedTarget))
        .some((node) => hostsV0(host, node)),
  );
  listeners.onLeftAlone = (dispatch) => unsort(dispatch.type, pathOf(dispatch));
  listeners.onSort = ({ type }) => {
    if (!state.sortedTypes[type]) watchType(realm, state, type);
    state.sortedTypes[type] = true;
  };

  const { shadowRootOf } = host;
  host.shadowRootOf = (target) => {
    const root = shadowRootOf(target);
    return root && mayBeInUse() && isV0(host, root) ? null : root;
  };
}

export function patchCreateShadowRoot({ patcher, realm, global }: Installing): void {
  const state = states.get(realm);
  if (!state) return;
  patcher.method<(this: Element) => ShadowRoot>(
    global.Element.prototype,
    'createShadowRoot',
    (original) =>
      function () {
        const root = original.call(this);
        versions.set(root, 0);
        if (realm.isInstalled) noteUse(realm, state);
        return root;
      },
  );
}
