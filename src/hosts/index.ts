// The DOMs that we know. Nothing outside their folders names them, but these lines.
import type { Win } from '../core/host';
import { retarget } from '../core/retarget';
import { setLender } from '../helpers/read-event';
import type { Page, Reader } from '../helpers/reader';
import { attempt, read } from '../support/objects';
import { lendAnswers } from '../views/lender';
import type { Adapter, Dom } from './adapter';
import { happyDom } from './happy-dom';
import { fitToHappyDom } from './happy-dom/page';
import { happyReader } from './happy-dom/reader';
import { jsdom } from './jsdom';
import { nativeDom } from './native';
import { hostOf, nodeReader, walkToParent } from './native/ancestry';
import { listenBy, observeIn } from './native/attach';
import { shadyDom, SHADY } from './shady-dom';
import { shadyHostOf, shadyListen } from './shady-dom/attach';
import { shadyOriginal } from './shady-dom/reader';

/** The first that recognises a window is its DOM. */
export const DOMS: Dom[] = [
  happyDom, // happy-dom 15 and later
  shadyDom, // ShadyDOM, on any engine
  jsdom, // jsdom 16 and later
  nativeDom, // browsers
];

/** What an emulation puts before the names of the getters that show its trees. */
const PREFIXES: string[] = [
  SHADY, // ShadyDOM, which may be set to leave the plain names alone
];

export function adapt(window: Win): Adapter | undefined {
  // From here on, the ponyfill may know more of an event than its DOM does.
  setLender(lendAnswers);
  return DOMS.reduce<Adapter | undefined>((found, dom) => found || dom.adapt(window), undefined);
}

/** The document of a node or a window; for any other target, the global one if there is one. */
export function documentOf(target: EventTarget): Document | undefined {
  let owner = target as Node;
  // A form's control may answer in its place, and has the same document.
  while (owner.ownerDocument) owner = owner.ownerDocument;
  if ('createElement' in owner) return owner as Document;
  const own = read(owner, 'document') as Document | undefined;
  return own || (typeof document === 'object' ? document : undefined);
}

/** Retargeting that needs no window, and so no adapter. */
export function retargetAny(a: EventTarget | null, b: EventTarget | null): EventTarget | null {
  // Without the getter, `a` is no node, or its engine is too old for shadow trees.
  const parentOf = a && attempt(() => nodeReader(a, 'parentNode', PREFIXES));
  return parentOf ? retarget({ parentOf, hostOf }, a, b) : a;
}

export function readNode<Value = Node>(node: EventTarget, name: string): Value | null {
  const reader = nodeReader<Value>(node, name, PREFIXES);
  return reader ? reader(node) : (node as unknown as Record<string, Value>)[name] || null;
}

/** The document of a node. For any other target it is the target itself. */
const ownerOf = (target: EventTarget): EventTarget => readNode(target, 'ownerDocument') || target;

/** The root element of the target's document, or else the target: a template's document has none. */
export function sampleElement(target: EventTarget): Partial<Element> {
  const owner = ownerOf(target);
  return readNode<Element>((owner as Window).document || owner, 'documentElement') || target;
}

const READER: Reader = {
  parentOf: (node) =>
    (attempt(() => nodeReader(node, 'parentNode', PREFIXES)) || walkToParent)(node),
  hostOf,
  slotOf(node) {
    // In an engine without slots, a plain read could only give a form's control.
    const reader = nodeReader(node, 'assignedSlot', PREFIXES);
    return reader ? reader(node) : null;
  },
  windowOf(root) {
    const view = readNode<Win>(root, 'defaultView');
    return view && view.document === root ? view : null;
  },
  isClosed(root) {
    const host = hostOf(root);
    return !!host && readNode(host, 'shadowRoot') !== root;
  },
  originalOf: (event) =>
    shadyOriginal(event) || // ShadyDOM
    ((event as Partial<Event>).composedPath ? undefined : event), // old WebKit
};

export const readerOf = (target: EventTarget | null): Reader =>
  happyReader(target) || // happy-dom
  READER;

export function pageOf(node: Node): Page {
  const view = readNode<Win>(ownerOf(node), 'defaultView') || attempt(() => window);
  const page: Page = {
    tree: {
      parentOf: (child) => readNode(child, 'parentNode'),
      hostOf,
      slotOf: (child) => readNode(child, 'assignedSlot'),
    },
    readNode,
    listen: (top, type, listener, passive) =>
      shadyListen(top, type, listener, passive) || // ShadyDOM
      listenBy('', top, type, listener, passive),
    observe: (top, onChange) =>
      view &&
      observeIn(
        view,
        shadyHostOf(top) || // ShadyDOM
          top,
        onChange,
      ),
    upgraded: (element) => readNode(element, 'shadowRoot'),
    customElements: view && view.customElements,
  };
  fitToHappyDom(page, node);
  return page;
}
