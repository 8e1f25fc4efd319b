// A browser's own DOM, or jsdom.
import type { Dom, Win } from '../../core/dom';
import { isEmulated } from '../../support/emulation';
import { attempt, getterOf, has } from '../../support/objects';
import type { Adapter, DomKind, Installing } from '../adapter';
import { holdersOf } from './engine';
import { configureNative, createNativeDom, patchEvents } from './dom';
import { patchMethods } from './methods';
import { nativeRepairs } from './repairs';
import { hostOf } from './ancestry';
import { leaveV0Alone, patchCreateShadowRoot } from './shadow-dom-v0';
import { noteRoot } from './tree';

/** Members that Web IDL has made refuse a plain object. Those of a DOM written by hand do not. */
function hasBindings(window: Win): boolean {
  const { prototype } = window.Event;
  const member = getterOf<object, unknown>(prototype, 'target') || prototype.preventDefault;
  const isRefused = !attempt(() => [member.call({})]);
  return isRefused && has(prototype, 'initEvent') && 'createEvent' in window.document;
}

/** Optimisation: the engine finds a node's root much faster than we can. */
function useGetRootNode(dom: Dom): void {
  const { getRootNode } = dom.window.Node.prototype;
  if (!getRootNode) return;
  const rootOf = (node: EventTarget): Node => getRootNode.call(node);
  dom.rootOf = (target) => ((target as Partial<Node>).cloneNode ? rootOf(target) : target);
  dom.outermost = (target) => {
    let outer = target;
    try {
      if (!(target as Node).cloneNode) return target;
      for (let above = hostOf(rootOf(outer)); above; above = hostOf(rootOf(outer))) outer = above;
    } catch {
      // A window of another origin.
    }
    return outer;
  };
}

function patchAttachShadow({ patcher, realm, global }: Installing): void {
  patcher.method<Element['attachShadow']>(
    global.Element.prototype,
    'attachShadow',
    (original) =>
      function (this: Element, ...parameters) {
        const root = original.apply(this, parameters);
        noteRoot(root);
        if (realm.isInstalled)
          for (const tell of realm.delivery.onRoot) tell(root, this, parameters[0]);
        return root;
      },
  );
}

function patch(installing: Installing): boolean {
  const { realm, global, lists } = installing;
  const { dom, listeners, views } = realm;
  // Where the order is right, only capture listeners can run too early for a list.
  if (lists) listeners.wrap.push((_, capture) => capture);
  const isComplete = patchEvents(installing);
  holdersOf(global).forEach((holder) => patchMethods(installing, holder));
  // A test runner's global object has the methods of the real window, bound.
  if (global !== dom.window) patchMethods(installing, global);
  const watchesRoots = lists || views.coversFiredEvents || realm.delivery.notesRoots;
  if (watchesRoots && 'attachShadow' in global.Element.prototype) patchAttachShadow(installing);
  patchCreateShadowRoot(installing);
  return isComplete;
}

function adapt(window: Win): Adapter | undefined {
  if (!hasBindings(window) || isEmulated(window)) return undefined;
  const dom = createNativeDom(window, [], '');
  useGetRootNode(dom);
  const { attachShadow } = window.Element.prototype;
  return {
    dom,
    repairs: nativeRepairs(dom),
    attachShadow: attachShadow && ((element, mode) => attachShadow.call(element, { mode })),
    configure(realm) {
      configureNative(realm);
      leaveV0Alone(realm);
    },
    patch,
  };
}

export const nativeDom = { adapt } satisfies DomKind;
