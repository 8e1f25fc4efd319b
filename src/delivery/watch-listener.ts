// Where a listener needs sentinels, for the events that the engine fires.
import { isDetached, isNode } from '../core/dom';
import { legacyTypeOf } from '../core/legacy-types';
import type { Listener, Realm } from '../core/records';
import { isTypeTooMany, MANY_TYPES, watch, watchAncestor } from './sentinels';

const DOCUMENT_NODE = 9;

/** Under its legacy type, a sentinel silences none of the page's listeners. Firefox has none for `wheel`. */
const quietType = ({ dom }: Realm, type: string): string =>
  ((type !== 'wheel' || 'onmousewheel' in dom.window) && legacyTypeOf(type)) || type;

const ANY_TYPE = '*';

export const isCaptured = ({ capturedTypes }: Realm, type: string): boolean =>
  !!(capturedTypes[type] || capturedTypes[ANY_TYPE]);

function noteCaptured(realm: Realm, type: string): void {
  if (isCaptured(realm, type)) return;
  const { capturedTypes } = realm;
  capturedTypes[Object.keys(capturedTypes).length < MANY_TYPES ? type : ANY_TYPE] = true;
}

/** For the events that cross the document. */
export function watchPage(
  realm: Realm,
  { type, onRemove }: Pick<Listener, 'type' | 'onRemove'>,
): void {
  const { window } = realm.dom;
  if (isTypeTooMany(realm, window, type)) return;
  onRemove.push(watch(realm, window, quietType(realm, type)));
  // No `load` gets to the window, and a listener there for today's type silences one for the legacy.
  if (type === 'load' || legacyTypeOf(type)) {
    onRemove.push(watch(realm, window.document, quietType(realm, type)));
  }
}

/** For the events that stay in the listener's tree. */
export function watchRoot(realm: Realm, listener: Listener): void {
  const { target, type } = listener;
  const root = realm.dom.rootOf(target);
  if (listener.removed || root === target || root === realm.dom.window.document) return;
  // This also makes a closed root from before install known.
  realm.dom.hostOf(root);
  watchAncestor(listener, root, quietType(realm, type));
}

/** Places the sentinels of a capture listener whose step the engine may give too late. */
export function watchFor(realm: Realm, listener: Listener): void {
  const { target, type } = listener;
  if (!isNode(target)) return;
  watchPage(realm, listener);
  if (target.nodeType === DOCUMENT_NODE) return;
  noteCaptured(realm, type);
  watchRoot(realm, listener);
  // Frameworks add listeners to a node before they insert it.
  if (isDetached(target)) realm.later(() => watchRoot(realm, listener));
}
