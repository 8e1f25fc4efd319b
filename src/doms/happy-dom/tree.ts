// Reads a tree from happy-dom's own fields, which show closed trees too.
import { findSlot } from '../../core/find-slot';
import type { Tree } from '../../core/tree';
import { toArray } from '../../support/arrays';
import { createElement } from '../../support/create';
import { fieldsOf, type Keys } from './internals';

export type FieldName =
  'defaultView' | 'host' | 'mode' | 'nodeType' | 'parentNode' | 'proxy' | 'shadowRoot' | 'window';

/** Gives what reads the field of this description. */
type FieldNamed = (name: FieldName) => (target: EventTarget) => unknown;

export function happyTree(fieldNamed: FieldNamed, mayHaveRawParents: boolean): Tree {
  const defaultViewOf = fieldNamed('defaultView');
  const hostOf = fieldNamed('host');
  const modeOf = fieldNamed('mode');
  const typeOf = fieldNamed('nodeType');
  const parentOf = fieldNamed('parentNode');
  const proxyOf = fieldNamed('proxy');
  const windowOf = fieldNamed('window');
  const rootOf = fieldNamed('shadowRoot');
  const shadowRootOf = (target: EventTarget): ShadowRoot | null =>
    (rootOf(target) as ShadowRoot | undefined) || null;
  return {
    parentOf(target) {
      const parent = parentOf(target) as EventTarget | null | undefined;
      // In older versions, the child of a form or a select names the object behind its proxy.
      const mayBeRaw = mayHaveRawParents && !!parent && 'length' in parent;
      return (mayBeRaw && (proxyOf(parent) as EventTarget | undefined)) || parent || null;
    },
    hostOf: (root) => (typeOf(root) === 11 && (hostOf(root) as EventTarget)) || null,
    shadowRootOf,
    slotOf: (node, parent) => findSlot(shadowRootOf(parent), node),
    windowOf: (root) =>
      (typeOf(root) === 9 && !!defaultViewOf(root) && (windowOf(root) as EventTarget)) || null,
    isClosed: (root) => modeOf(root) === 'closed',
  };
}

/** Optimisation: to look for a proxy that is not there takes a walk up a long prototype chain. */
function hasRawParents(document: Document): boolean {
  const form = createElement(document, 'form');
  form.innerHTML = '<b></b>';
  form.appendChild(createElement(document));
  form.insertBefore(createElement(document), form.firstChild);
  return toArray(form.childNodes).some((child) => child.parentNode !== form);
}

/** For the polyfill, which has found and checked the symbols. */
export const keyedTree = (keys: Keys, document: Document): Tree =>
  happyTree((name) => {
    const key = keys[name];
    return (target) => fieldsOf(target)[key];
  }, hasRawParents(document));
