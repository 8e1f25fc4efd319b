// Old Chromium and Firefox compose `input` only for typing, and jsdom never. Chromium 64 also fires none
// for some controls that fire `change`.
import { NONE, type Dom } from '../../core/dom';
import type { Realm } from '../../core/records';
import { last, toArray } from '../../support/arrays';
import { createElement, createEvent } from '../../support/create';
import { getterOf, write } from '../../support/objects';
import { createPatcher } from '../../support/patches';
import { weakMap } from '../../support/weak-map';
import type { Installing, Repair } from '../adapter';
import { hearing, listen, listenAtWindow } from './listen';

/** The `input` that a click on a checkbox fires, if any. */
function inputOfCheckbox(dom: Dom): Event | undefined {
  const heard: Record<string, Event | undefined> = {};
  function click(box: HTMLElement): void {
    const event = createEvent(dom.window.document, 'MouseEvent');
    box.setAttribute('type', 'checkbox');
    for (const type of ['input', 'change']) {
      listen(dom, box, type, (fired) => write(heard, type, fired), false);
    }
    event.initEvent('click', false, true);
    dom.engine.dispatchEvent(box, event);
  }
  // Chromium fires only in a document, and Firefox 68 only for one that has a window.
  const document = dom.window.document.implementation.createHTMLDocument('');
  click(document.body.appendChild(createElement(document, 'input')));
  if (!heard.change) click(createElement(dom.window.document, 'input'));
  return heard.input;
}

/** Fires a composed `input`. `prepare` is given it first. */
type FireInput = (target: EventTarget, prepare?: (event: Event) => void) => void;

/** It goes past a component's override, and a test's later spies and mocks. */
function inputFirer({ realm, global }: Installing): FireInput {
  const { Event } = realm.dom.window;
  const { dispatchEvent } = global.Node.prototype;
  return (target, prepare) => {
    const event = new Event('input', { bubbles: true, composed: true });
    prepare?.(event);
    dispatchEvent.call(target, event);
  };
}

/**
 * The engine's event stays in the tree, so that it stays trusted for the listeners there. Unless they
 * stop it, a copy goes on from the host.
 */
function continueAtHost(dom: Dom, root: ShadowRoot, event: Event, fire: FireInput): () => void {
  function passOn(heard: Event): void {
    if (heard !== event || event.cancelBubble) return;
    const inside = dom.isClosed(root) ? [] : dom.events.composedPath(event);
    fire(root.host, (copy) =>
      createPatcher('instances').method<Event['composedPath']>(
        copy,
        'composedPath',
        (original) => () => {
          const path = original.call(copy);
          return path[0] === root.host ? inside.concat(path) : path;
        },
      ),
    );
  }
  return listen(dom, root, 'input', passOn, false);
}

/**
 * Makes what removes a listener once its event is over: at the next event, or in a later task. One task may
 * have thousands of events, and each would otherwise call the listeners of those before.
 */
function createCleaner({ dom, later }: Realm): (event: Event, remove: () => void) => void {
  // Events nest, so the latest is over first.
  const waits: { event: Event; remove(): void }[] = [];
  function clean(): void {
    while (waits.length && dom.events.eventPhase(last(waits)!.event) === NONE)
      waits.pop()!.remove();
  }
  return (event, remove) => {
    clean();
    waits.push({ event, remove });
    later(clean);
  };
}

/** Calls back with the open roots that the document has, and with every later one. */
function forEachRoot({ realm, global }: Installing, visit: (root: ShadowRoot) => void): void {
  function search(tree: ParentNode): void {
    for (const element of toArray(tree.querySelectorAll('*'))) {
      const root = realm.dom.shadowRootOf(element);
      if (!root) continue;
      visit(root);
      search(root);
    }
  }
  search(global.document);
  realm.delivery.onRoot.push(visit);
}

/** Makes the engine's `input` read as composed. Returns the test for one that is not really. */
function showComposed({ patcher, global, realm: { dom } }: Installing): (event: Event) => boolean {
  const { prototype } = global.Event;
  const composed = getterOf<Event, boolean>(prototype, 'composed')!;
  const seemsLocal = (event: Event): boolean =>
    event.type === 'input' && event.isTrusted && !composed.call(event);
  patcher.getter<Event, boolean>(
    prototype,
    'composed',
    () =>
      function () {
        return composed.call(this) || seemsLocal(this);
      },
  );
  // For typing, Chromium 56 says that it is not composed, and lets it out all the same.
  return (event) =>
    seemsLocal(event) && !!dom.hostOf(last(dom.events.composedPath(event)) || global);
}

function patch(installing: Installing): void {
  const { realm, global } = installing;
  const { dom } = realm;
  const staysInTree = showComposed(installing);
  const fire = inputFirer(installing);
  const afterEvent = createCleaner(realm);
  const omitsInput = !inputOfCheckbox(dom);
  /** The controls that have fired `input` since their last `change`. */
  const hasInput = weakMap<EventTarget, boolean>();

  function meet(event: Event): void {
    const control = dom.events.target(event) as HTMLInputElement;
    const root = dom.events.currentTarget(event) as ShadowRoot;
    const isAtRoot = root !== (dom.window as EventTarget);
    // An event also passes the roots of the slots that it is assigned to.
    if (!realm.isInstalled || !event.isTrusted || (isAtRoot && dom.rootOf(control) !== root))
      return;
    const isChange = event.type === 'change';
    if (
      omitsInput &&
      isChange &&
      !hasInput.get(control) &&
      /^(checkbox|radio|file|color|select)/.test(control.type)
    ) {
      fire(control);
    }
    hasInput.set(control, !isChange);
    if (isAtRoot && staysInTree(event)) afterEvent(event, continueAtHost(dom, root, event, fire));
  }

  const types = ['input', 'change'];
  listenAtWindow(installing, types, meet);
  // Under an emulation the window hears them all, and the path follows from `composed`.
  if (dom.emulation || !('attachShadow' in global.Element.prototype)) return;
  realm.views.keepInTree.push(({ event }) => staysInTree(event));
  const hear = hearing(dom, meet);
  forEachRoot(installing, (root) => {
    for (const type of omitsInput ? types : ['input'])
      dom.own.addEventListener(root, type, hear, true);
  });
}

export const inputEvent = (dom: Dom): Repair => ({
  // Old WebKit composes nothing, and is left as it is.
  probe: () => 'composed' in dom.window.Event.prototype && !inputOfCheckbox(dom)?.composed,
  configure({ delivery }) {
    delivery.notesRoots = true;
  },
  patch,
});
